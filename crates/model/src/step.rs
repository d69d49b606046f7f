//! The steps that a booking goes through.

use serde::{Deserialize, Serialize};

use super::{Field, List, Money, text};

/// A step's bit in [`Ticks`], from 0 to 31. A removed step's may be used again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "u8", into = "u8")]
pub struct StepId(u8);

impl StepId {
    /// Posts the fee as a charge.
    pub const INVOICED: Self = Self(2);
    /// Posts what is outstanding as a payment.
    pub const PAID: Self = Self(3);
    const COUNT: u8 = 32;

    pub fn all() -> impl Iterator<Item = Self> {
        (0..Self::COUNT).map(Self)
    }

    pub fn bit(self) -> u8 {
        self.0
    }

    /// What other programs head its column, beside the name that the book gives it.
    pub fn headers(self) -> &'static str {
        match self {
            Self::INVOICED => {
                "billed berechnet facture facturado invoicedon fakturiert gefactureerd fatturato"
            }
            Self::PAID => {
                "bezahlt paye pagado paidon paiddate datepaid bezahltam payele betaald pagato"
            }
            Self(0) => "bestatigt confirme confirmado booked",
            _ => "",
        }
    }

    pub fn posts_money(self) -> bool {
        self == Self::INVOICED || self == Self::PAID
    }
}

impl TryFrom<u8> for StepId {
    type Error = &'static str;

    fn try_from(bit: u8) -> Result<Self, Self::Error> {
        if bit < Self::COUNT { Ok(Self(bit)) } else { Err("there is no such step") }
    }
}

impl From<StepId> for u8 {
    fn from(step: StepId) -> Self {
        step.0
    }
}

/// A set of steps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ticks(pub u32);

impl Ticks {
    pub fn has(self, step: StepId) -> bool {
        self.0 >> step.0 & 1 == 1
    }

    pub fn with(self, step: StepId, ticked: bool) -> Self {
        Self(self.0 & !(1 << step.0) | u32::from(ticked) << step.0)
    }
}

impl FromIterator<StepId> for Ticks {
    fn from_iter<I: IntoIterator<Item = StepId>>(steps: I) -> Self {
        steps.into_iter().fold(Self(0), |ticks, step| ticks.with(step, true))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub id: StepId,
    pub name: String,
    /// The steps that must be ticked before this one.
    pub requires: Ticks,
}

/// A book's steps, in their order.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Steps(pub Vec<Step>);

/// The bookings that have exactly the same ticks.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct TickGroup {
    pub ticks: Ticks,
    pub count: u64,
}

/// What setting one step in many bookings comes to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TickPlan {
    pub changed: u64,
    /// Those that another step, an invoice or a recorded payment keeps as they are.
    pub held: u64,
    /// What is posted or taken back.
    pub fees: Money,
    /// The customers’ unused payments that are set against them first.
    pub credit: Money,
}

impl Steps {
    pub fn get(&self, id: StepId) -> Option<&Step> {
        self.0.iter().find(|step| step.id == id)
    }

    pub fn name(&self, id: StepId) -> &str {
        self.get(id).map_or("A removed step", |step| &step.name)
    }

    /// What a field is called in this book.
    pub fn label(&self, field: Field) -> &str {
        if let Field::Step(step) = field { self.name(step) } else { field.label() }
    }

    /// The fields that a rule can test.
    pub fn testable(&self, list: List) -> Vec<Field> {
        let steps = self.0.iter().map(|step| Field::Step(step.id)).filter(|step| list.has(*step));
        list.fields_where(|spec| {
            (spec.is_stored() || spec.origin == super::Origin::Queried) && !spec.is_internal
        })
        .into_iter()
        .chain(steps)
        .collect()
    }

    /// The fields that an import reads.
    pub fn importable(&self, list: List) -> Vec<Field> {
        let steps = self.0.iter().map(|step| Field::Step(step.id)).filter(|step| list.has(*step));
        list.fields_where(|spec| spec.is_imported).into_iter().chain(steps).collect()
    }

    /// The last step that is ticked, which is a booking's status.
    pub fn status(&self, ticks: Ticks) -> Option<&Step> {
        self.0.iter().rfind(|step| ticks.has(step.id))
    }

    /// The steps that must all be ticked for `step` to be ticked, or all unticked for it to be unticked.
    pub fn blockers(&self, step: StepId, value: bool) -> Ticks {
        match value {
            true => self.get(step).map(|step| step.requires).unwrap_or_default(),
            false => self
                .0
                .iter()
                .filter(|other| other.requires.has(step))
                .map(|other| other.id)
                .collect(),
        }
    }

    pub fn check(&self) -> Result<(), String> {
        let all: Ticks = self.0.iter().map(|step| step.id).collect();
        if !all.has(StepId::INVOICED) || !self.blockers(StepId::PAID, true).has(StepId::INVOICED) {
            return Err("the steps that post money cannot be removed, and the payment's requires the charge's".into());
        }
        for (index, step) in self.0.iter().enumerate() {
            let is_twin = |other: &Step| {
                other.id == step.id || text::fold(&other.name) == text::fold(&step.name)
            };
            if !(1..=40).contains(&step.name.trim().chars().count()) {
                return Err("each step needs a name of up to 40 characters".into());
            } else if self.0[..index].iter().any(is_twin) {
                return Err(format!("two steps are called {}", text::quoted(&step.name)));
            } else if step.requires.0 & !all.0 != 0 {
                return Err(format!(
                    "{} requires a step that is not there",
                    text::quoted(&step.name)
                ));
            } else if self.needed(step.requires).has(step.id) {
                return Err(format!(
                    "{} would require itself, so it could never be ticked",
                    text::quoted(&step.name)
                ));
            }
        }
        Ok(())
    }

    /// These steps, and all that they require, directly or not.
    fn needed(&self, steps: Ticks) -> Ticks {
        let more = self
            .0
            .iter()
            .filter(|step| steps.has(step.id))
            .fold(steps.0, |all, step| all | step.requires.0);
        if more == steps.0 { steps } else { self.needed(Ticks(more)) }
    }
}
