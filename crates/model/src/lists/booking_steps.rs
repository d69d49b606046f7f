//! The steps that a book's bookings go through.

use serde::{Deserialize, Serialize};

use crate::{
    schema::{Field, FieldOrigin, List, StepId, Ticks},
    text::{Excerpt, fold},
    values::Money,
};

/// The most characters in a step's name.
const MAX_NAME_CHARS: usize = 40;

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

/// Why a book could not work with some steps. An excerpt is the name of the step at fault.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum StepsError {
    #[error("the steps that post money cannot be removed, and the payment's requires the charge's")]
    MoneyStepsChanged,
    #[error("each step needs a name of up to {} characters", MAX_NAME_CHARS)]
    BadName,
    #[error("two steps are called {0}")]
    DuplicateName(Excerpt),
    #[error("{0} requires a step that is not there")]
    RequiresUnknownStep(Excerpt),
    #[error("{0} would require itself, so it could never be ticked")]
    RequiresItself(Excerpt),
}

/// The number of bookings that have exactly the same ticks.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct TickGroup {
    pub ticks: Ticks,
    pub count: u64,
}

/// What ticking or unticking one step in many bookings would do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TickPlan {
    /// The number of bookings that would change.
    pub changed: u64,
    /// The number of bookings that another step, an invoice, a recorded payment or a part of the fee
    /// that is still to bill keeps as they are.
    pub held: u64,
    /// The amount that would be posted or taken back.
    pub fees: Money,
    /// The customers' unused credit that would be set against the fees first.
    pub credit: Money,
    /// The number of cancelled bookings that are left out, since no one asked to charge them.
    pub cancelled: u64,
    /// The number of payments from before today that would be reversed.
    pub old_payments: u64,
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
        let mut fields = list.fields_where(|spec| {
            (spec.is_stored() || spec.origin == FieldOrigin::Queried) && !spec.is_internal
        });
        fields.extend(self.as_fields(list));
        fields
    }

    /// The fields that an import reads.
    pub fn importable(&self, list: List) -> Vec<Field> {
        let mut fields = list.fields_where(|spec| spec.is_imported);
        fields.extend(self.as_fields(list));
        fields
    }

    /// A field for each step, if the list's records have steps.
    fn as_fields(&self, list: List) -> impl Iterator<Item = Field> {
        self.0.iter().map(|step| Field::Step(step.id)).filter(move |field| list.has(*field))
    }

    /// The last step that is ticked, which is a booking's status.
    pub fn status(&self, ticks: Ticks) -> Option<&Step> {
        self.0.iter().rfind(|step| ticks.has(step.id))
    }

    /// The steps that must all be ticked before `step` is ticked, or all unticked before it is
    /// unticked.
    pub fn blockers(&self, step: StepId, is_ticking: bool) -> Ticks {
        if is_ticking {
            return self.get(step).map(|step| step.requires).unwrap_or_default();
        }
        self.0.iter().filter(|other| other.requires.has(step)).map(|other| other.id).collect()
    }

    /// Refuses steps that a book could not work with.
    pub fn check(&self) -> Result<(), StepsError> {
        let all: Ticks = self.0.iter().map(|step| step.id).collect();
        if !all.has(StepId::INVOICED) || !self.blockers(StepId::PAID, true).has(StepId::INVOICED) {
            return Err(StepsError::MoneyStepsChanged);
        }
        for (index, step) in self.0.iter().enumerate() {
            if !(1..=MAX_NAME_CHARS).contains(&step.name.trim().chars().count()) {
                return Err(StepsError::BadName);
            }
            let name = Excerpt::of(&step.name);
            let is_duplicate =
                |other: &Step| other.id == step.id || fold(&other.name) == fold(&step.name);
            if self.0[..index].iter().any(is_duplicate) {
                return Err(StepsError::DuplicateName(name));
            }
            if step.requires.0 & !all.0 != 0 {
                return Err(StepsError::RequiresUnknownStep(name));
            }
            if self.with_prerequisites(step.requires).has(step.id) {
                return Err(StepsError::RequiresItself(name));
            }
        }
        Ok(())
    }

    /// The given steps, and all that they require, directly or not.
    fn with_prerequisites(&self, steps: Ticks) -> Ticks {
        let mut wider = steps;
        for step in self.0.iter().filter(|step| steps.has(step.id)) {
            wider.0 |= step.requires.0;
        }
        if wider == steps { steps } else { self.with_prerequisites(wider) }
    }
}
