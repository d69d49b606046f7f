//! Invented rows, which several examples share.

use greenroom::controls::ListRow;

#[derive(Clone, PartialEq)]
pub struct Gig {
    pub number: u32,
    pub act: String,
    pub city: &'static str,
    pub fee: i32,
    pub billed: bool,
    pub paid: bool,
    pub void: bool,
}

impl ListRow for Gig {
    type Key = u32;

    fn key(&self) -> u32 {
        self.number
    }
}

const KINDS_OF_ACT: [&str; 4] = ["Trio", "Choir", "Band", "Duo"];
const CITIES: [&str; 3] = ["Cork", "Lyon", "Oslo"];

/// The gigs numbered from 1 to `count`. Their fees run from -150 to 750.
pub fn gigs(count: u32) -> Vec<Gig> {
    let gig = |number: u32| Gig {
        number,
        act: format!("{} {number}", KINDS_OF_ACT[number as usize % KINDS_OF_ACT.len()]),
        city: CITIES[number as usize % CITIES.len()],
        fee: (number % 7).cast_signed() * 150 - 150,
        billed: number.is_multiple_of(3),
        paid: number.is_multiple_of(6),
        void: false,
    };
    (1..=count).map(gig).collect()
}
