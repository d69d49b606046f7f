//! The form for the agency's details, which its invoices carry.

use dioxus::{html::FileData, prelude::*};

use crate::{
    api::{Api, FileToken, RequestId},
    model::{Agency, Currency, Language},
    pages::{
        book::use_book,
        parts::{ErrorMessage, FileChoice, FormDialog, Select, TextField, sentence, submission},
    },
};

/// The details without which no invoice can be written.
pub const REQUIRED_DETAILS: [&str; 3] = ["name", "street", "city"];

/// The details that have a field in the form, in its order.
const FIELD_ORDER: [&str; 19] = [
    "name",
    "street",
    "postcode",
    "city",
    "country",
    "tax_id",
    "iban",
    "bic",
    "currency",
    "tax",
    "terms",
    "pattern",
    "next_number",
    "credit_pattern",
    "language",
    "paper",
    "email",
    "phone",
    "footer",
];

/// One of the agency's details, as it is being edited.
struct DetailInput {
    name: String,
    value: Signal<String>,
    original: String,
}

/// `details` are the names and values that the book has. Only what differs from them is saved.
#[component]
pub fn AgencyForm(
    details: Vec<(String, String)>,
    action: &'static str,
    on_saved: EventHandler,
    on_close: EventHandler,
) -> Element {
    let book = use_book();
    let inputs = use_hook(|| {
        let inputs = details.into_iter().map(|(name, original)| DetailInput {
            name,
            value: Signal::new(original.clone()),
            original,
        });
        CopyValue::new(inputs.collect::<Vec<_>>())
    });
    // The file name and the token of a logo that has been uploaded and is not yet saved.
    let mut new_logo = use_signal(|| None::<(String, FileToken)>);
    let mut logo_attempt = use_signal(|| 0);
    // The name of a faulty detail, and what is wrong with it.
    let mut problem = use_signal(|| None::<(String, String)>);

    let value_of = move |name: &str| {
        inputs.read().iter().find(|input| input.name == name).map(|input| input.value)
    };
    let problem_of =
        move |name: &str| problem().filter(|(faulty, _)| faulty == name).map(|(_, reason)| reason);
    let changes = move || {
        let inputs = inputs.read();
        let changed = inputs.iter().filter(|input| *input.value.read() != input.original);
        changed.map(|input| (input.name.clone(), input.value.cloned())).collect::<Vec<_>>()
    };
    let save = move |api: Api| {
        submission(async move {
            let missing = REQUIRED_DETAILS
                .into_iter()
                .find(|name| value_of(name).is_some_and(|text| text.read().trim().is_empty()));
            let refusal = match missing {
                Some(name) => Some((name.to_owned(), "an invoice needs this".to_owned())),
                None => {
                    let logo = new_logo().map(|(_, token)| token);
                    let refusal = api.save_agency(changes(), logo).await?;
                    refusal.map(|(name, error)| (name, error.to_string()))
                }
            };
            problem.set(refusal.clone());
            // The dialog says it too, since the faulty field may be out of sight.
            if let Some((name, mut reason)) = refusal {
                if name == "logo" && new_logo.take().is_some() {
                    reason += "; choose another, or save again to go on without it";
                }
                return Err(ErrorMessage::new(format!("{}: {reason}", label_of(&name))));
            }
            on_saved(());
            Ok(())
        })
    };
    let upload_logo = move |file: FileData| async move {
        let name = file.name();
        logo_attempt += 1;
        problem.set(None);
        match book.device().stage_chosen_file(file, RequestId::random()).await {
            Ok(token) => new_logo.set(Some((name, token))),
            Err(error) => problem.set(Some(("logo".into(), error.to_string()))),
        }
    };
    let fields = FIELD_ORDER
        .into_iter()
        .filter_map(|name| Some(detail_field(name, value_of(name)?, problem_of(name))));
    // The detail "logo" only says whether the book has one. Emptying it removes the logo.
    let present_logo = inputs
        .read()
        .iter()
        .find(|input| input.name == "logo" && !input.original.is_empty())
        .map(|input| input.value);
    let logo_hint = match problem_of("logo") {
        Some(reason) => sentence(&reason),
        None => "PNG or JPEG, up to 1 MB.".to_owned(),
    };
    rsx! {
        FormDialog {
            title: "Your agency",
            action,
            class: "record-form agency-form",
            changed: !changes().is_empty() || new_logo.read().is_some(),
            on_submit: save,
            on_close,
            p { class: "hint", "data-wide": true,
                "Invoices carry these details. Those that have been issued keep what they had."
            }
            {fields}
            FileChoice {
                accept: ".png,.jpg,.jpeg",
                title: new_logo().map_or("Choose a logo".to_owned(), |(name, _)| name),
                hint: logo_hint,
                attempt: logo_attempt(),
                on_choose: upload_logo,
            }
            if let Some(mut has_logo) = present_logo {
                label { class: "check",
                    input {
                        r#type: "checkbox",
                        checked: has_logo.read().is_empty(),
                        onchange: move |event| {
                            let value = if event.checked() { "" } else { "yes" };
                            has_logo.set(value.to_owned());
                        },
                    }
                    "Remove the present logo"
                }
            }
        }
    }
}

/// A text field for a detail, or a list to choose from if it has few possible values.
fn detail_field(name: &str, mut value: Signal<String>, problem: Option<String>) -> Element {
    let options = options_of(name);
    if options.is_empty() {
        return rsx! {
            TextField {
                label: label_of(name),
                value,
                problem,
                hint: hint_of(name),
                autofocus: name == "name",
                multiline: matches!(name, "street" | "footer"),
                wide: matches!(name, "name" | "street" | "footer"),
            }
        };
    }
    rsx! {
        label { class: "field",
            {label_of(name)}
            Select {
                label: label_of(name),
                options,
                value: value(),
                on_change: move |chosen| value.set(chosen),
            }
        }
    }
}

fn label_of(name: &str) -> &'static str {
    Agency::FIELDS.iter().find(|field| field.0 == name).map_or("Logo", |field| field.1)
}

fn hint_of(name: &str) -> Option<String> {
    let hint = match name {
        "country" => "Its name, or a code such as DE.",
        "tax_id" => "Your VAT number, if you have one.",
        "pattern" => "{YYYY}-{NNNN} gives 2031-0001.",
        "next_number" => "To carry on from another program’s invoices.",
        "credit_pattern" => "Left empty, they are numbered with the invoices.",
        "footer" => "At the foot of each page: your registration, or an account with no IBAN.",
        _ => return None,
    };
    Some(hint.to_owned())
}

/// The values that a detail can have, with their labels. Empty for a detail that is typed.
fn options_of(name: &str) -> Vec<(String, String)> {
    let options = match name {
        "currency" => {
            let mut options = vec![("", "None")];
            options.extend(Currency::ALL.iter().map(|currency| (currency.code(), currency.code())));
            options
        }
        "language" => Language::ALL.map(|language| (language.tag(), language.label())).to_vec(),
        "paper" => vec![("a4", "A4"), ("letter", "Letter")],
        _ => Vec::new(),
    };
    options.into_iter().map(|(value, label)| (value.to_owned(), label.to_owned())).collect()
}
