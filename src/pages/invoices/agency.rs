//! The agency's details.

use dioxus::{html::FileData, prelude::*};

use crate::{
    api::{Api, FileToken, RequestId},
    model::{Agency, Currency, Language},
    pages::{
        book::use_book,
        parts::{FileChoice, FormDialog, Select, TextField, sentence, submission},
    },
};

const ORDER: [&str; 17] = [
    "name", "street", "postcode", "city", "country", "tax_id", "iban", "bic", "currency", "tax",
    "terms", "pattern", "language", "paper", "email", "phone", "footer",
];

fn hint(name: &str) -> Option<String> {
    let hint = match name {
        "country" => "Its name, or a code such as DE.",
        "tax_id" => "Your VAT number, if you have one.",
        "pattern" => "{YYYY}-{NNNN} gives 2031-0001.",
        "footer" => "At the foot of each page: your registration, or an account with no IBAN.",
        _ => return None,
    };
    Some(hint.to_owned())
}

fn choices(name: &str) -> Vec<(String, String)> {
    let choices = match name {
        "currency" => [("", "None")]
            .into_iter()
            .chain(Currency::ALL.iter().map(|currency| (currency.code(), currency.code())))
            .collect(),
        "language" => Language::ALL.map(|language| (language.tag(), language.label())).to_vec(),
        "paper" => vec![("a4", "A4"), ("letter", "Letter")],
        _ => Vec::new(),
    };
    choices.into_iter().map(|(value, label)| (value.to_owned(), label.to_owned())).collect()
}

/// `known` is what the book has. Only what differs from it is saved.
#[component]
pub fn AgencyForm(
    known: Vec<(String, String)>,
    action: &'static str,
    on_saved: EventHandler,
    on_close: EventHandler,
) -> Element {
    let book = use_book();
    let inputs = use_hook(|| {
        CopyValue::new(
            known
                .into_iter()
                .map(|(name, value)| (name, Signal::new(value.clone()), value))
                .collect::<Vec<_>>(),
        )
    });
    let (mut logo, mut problem) =
        (use_signal(|| None::<(String, FileToken)>), use_signal(|| None::<(String, String)>));
    let input =
        move |name: &str| inputs.read().iter().find(|input| input.0 == name).map(|input| input.1);
    let changes = move || {
        inputs
            .read()
            .iter()
            .filter(|(_, now, was)| *now.read() != *was)
            .map(|(name, now, _)| (name.clone(), now.cloned()))
            .collect::<Vec<_>>()
    };
    let label = |name: &str| {
        Agency::FIELDS.iter().find(|field| field.0 == name).map_or("Logo", |field| field.1)
    };
    let save = move |api: Api| {
        submission(async move {
            let lacking = ["name", "street", "city"]
                .into_iter()
                .find(|name| input(name).is_some_and(|text| text.read().trim().is_empty()));
            let objection = match lacking {
                Some(name) => Some((name.to_owned(), "an invoice needs this".to_owned())),
                None => api
                    .save_agency(changes(), logo().map(|(_, token)| token))
                    .await
                    .map_err(|error| error.to_string())?,
            };
            problem.set(objection.clone());
            // The field may be out of sight.
            if let Some((name, reason)) = objection {
                return Err(format!("{}: {reason}", label(&name)));
            }
            on_saved(());
            Ok(())
        })
    };
    let choose = move |file: FileData| async move {
        let name = file.name();
        match book.device().receive(file, RequestId::random()).await {
            Ok(token) => logo.set(Some((name, token))),
            Err(error) => problem.set(Some(("logo".into(), error.to_string()))),
        }
    };
    let fault = move |name: &str| problem().filter(|(of, _)| of == name).map(|(_, reason)| reason);
    let field = |name: &'static str| {
        let (mut value, options) = (input(name)?, choices(name));
        Some(match options.is_empty() {
            true => rsx! {
                TextField { label: label(name), value, problem: fault(name), hint: hint(name), autofocus: name == "name",
                    multiline: matches!(name, "street" | "footer"), wide: matches!(name, "name" | "street" | "footer"),
                }
            },
            false => {
                rsx! { label { class: "field", {label(name)} Select { label: label(name), options, value: value(), on_change: move |chosen| value.set(chosen) } } }
            }
        })
    };
    let had_logo = inputs
        .read()
        .iter()
        .find(|(name, _, was)| name == "logo" && !was.is_empty())
        .map(|input| input.1);
    rsx! {
        FormDialog { title: "Your agency", action, class: "record-form agency-form", changed: !changes().is_empty() || logo.read().is_some(), on_submit: save, on_close,
            p { class: "hint", "data-wide": true, "Invoices carry these details. Those that have been issued keep what they had." }
            {ORDER.into_iter().filter_map(field)}
            FileChoice { accept: ".png,.jpg,.jpeg", title: logo().map_or("Choose a logo".to_owned(), |(name, _)| name), hint: fault("logo").map_or("PNG or JPEG, up to 1 MB.".to_owned(), |reason| sentence(&reason)), on_choose: choose }
            if let Some(mut has_logo) = had_logo {
                label { class: "check",
                    input { r#type: "checkbox", checked: has_logo.read().is_empty(), onchange: move |event| has_logo.set(if event.checked() { "" } else { "yes" }.into()) }
                    "Remove the present logo"
                }
            }
        }
    }
}
