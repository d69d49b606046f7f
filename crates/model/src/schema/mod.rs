//! The terms in which a list is described. The descriptions themselves are in `lists`.

mod behaviour;
mod export_format;
mod field;
mod field_problem;
pub(crate) mod field_spec;
mod list;
mod list_spec;
mod matching;
mod members;
mod name_check;
mod record_id;
mod step_id;
mod value;

pub(crate) use behaviour::Behaviour;
pub use export_format::ExportFormat;
pub use field::Field;
pub use field_problem::{FieldProblem, InvalidValue};
pub use field_spec::{FieldKind, FieldOrigin, FieldSpec, TextShape};
pub use list::List;
pub use list_spec::{Accounts, FormGroup, ListSpec, Reference};
pub use matching::{MatchKind, MatchPass};
pub(crate) use members::{Member, Members, fields};
pub(crate) use name_check::{assert_constants_are_declared, assert_names_own_fields};
pub use record_id::{Holder, Party, RecordId};
pub use step_id::{StepId, Ticks};
pub use value::Value;
