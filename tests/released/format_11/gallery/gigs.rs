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

pub fn gigs(count: u32) -> Vec<Gig> {
    let gig = |number: u32| Gig {
        number,
        act: format!("{} {number}", ["Trio", "Choir", "Band", "Duo"][number as usize % 4]),
        city: ["Cork", "Lyon", "Oslo"][number as usize % 3],
        fee: (number % 7).cast_signed() * 150 - 150,
        billed: number.is_multiple_of(3),
        paid: number.is_multiple_of(6),
        void: false,
    };
    (1..=count).map(gig).collect()
}
