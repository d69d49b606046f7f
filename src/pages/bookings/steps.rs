//! The editor of a book's steps.

use dioxus::prelude::*;

use crate::{
    api::{Api, Error},
    controls::{Command, CommandButton, TextBox},
    model::{Step, StepId, Steps, Ticks},
    pages::{
        book::use_book,
        glyphs,
        parts::{FormDialog, submission},
    },
};

#[component]
pub fn StepsEditor(on_close: EventHandler) -> Element {
    let book = use_book();
    let mut known = use_signal(|| book.overview.peek().steps.clone());
    let mut steps = use_signal(|| known.peek().clone());
    // Not the bit of a step that is being removed, or the new one would inherit its ticks.
    let free = move || {
        StepId::all().find(|id| known.read().get(*id).is_none() && steps.read().get(*id).is_none())
    };
    let add = move || {
        if let Some(id) = free() {
            steps.write().0.push(Step { id, name: String::new(), requires: Ticks::default() });
        }
    };
    let save = move |api: Api| {
        submission(async move {
            match api.save_steps(known(), steps()).await {
                Err(Error::Conflict) => {
                    known.set(book.overview.peek().steps.clone());
                    steps.set(known());
                    Err("someone else has changed the steps, so yours were not saved. Theirs are shown now".to_owned())
                }
                saved => saved.map(|()| on_close(())).map_err(|error| error.to_string()),
            }
        })
    };
    let removed: Vec<String> = known()
        .0
        .into_iter()
        .filter(|step| steps.read().get(step.id).is_none())
        .map(|step| step.name)
        .collect();
    rsx! {
        FormDialog { title: "Steps of a booking", action: "Save", class: "steps-editor", changed: steps() != known(), on_submit: save, on_close,
            for step in steps().0 {
                StepRow { key: "{step.id.bit()} {known.read().name(step.id)}", steps, id: step.id }
            }
            CommandButton { command: Command::new("Add step", add).icon(glyphs::ADD).enabled_when(move || free().is_some()), "data-autofocus": "" }
            if !removed.is_empty() {
                p { class: "warning", role: "alert", "data-colour": "amber", "Saving takes {removed.join(\", \")} off every booking." }
            }
        }
    }
}

#[component]
fn StepRow(steps: Signal<Steps>, id: StepId) -> Element {
    let name = use_signal(|| steps.peek().name(id).to_owned());
    let place = move || steps.read().0.iter().position(|step| step.id == id).unwrap_or_default();
    let mut edit = move |change: &dyn Fn(&mut Step)| {
        steps.write().0.iter_mut().filter(|step| step.id == id).for_each(change)
    };
    let shift = move |label, glyph, by: isize| {
        let target =
            move || place().checked_add_signed(by).filter(|target| *target < steps.read().0.len());
        let swap = move || {
            let from = place();
            target().into_iter().for_each(|to| steps.write().0.swap(from, to));
        };
        Command::new(label, swap).icon(glyph).enabled_when(move || target().is_some())
    };
    let remove = move || {
        let all = &mut steps.write().0;
        all.retain(|step| step.id != id);
        all.iter_mut().for_each(|step| step.requires = step.requires.with(id, false));
    };
    let requires = steps.read().blockers(id, true);
    let is_new = name.peek().is_empty();
    rsx! {
        div { class: "step", role: "group", aria_label: if is_new { "New step".to_owned() } else { name() },
            div { class: "actions",
                TextBox {
                    value: name,
                    aria_label: "Name",
                    placeholder: "Name",
                    maxlength: 40,
                    on_input: move |text: String| edit(&|step| step.name.clone_from(&text)),
                    on_mounted: move |field: MountedEvent| async move { if is_new { drop(field.set_focus(true).await) } },
                }
                CommandButton { command: shift("Move up", glyphs::UP, -1), icon_only: true, "data-variant": "quiet" }
                CommandButton { command: shift("Move down", glyphs::DOWN, 1), icon_only: true, "data-variant": "quiet" }
                CommandButton { command: Command::new("Remove step", remove).icon(glyphs::DELETE).enabled_when(move || !id.posts_money()), icon_only: true, "data-variant": "quiet" }
            }
            div { class: "step-requires",
                span { "Requires" }
                for other in steps().0.into_iter().filter(|other| other.id != id && !other.name.is_empty()) {
                    label { key: "{other.id.bit()}", class: "check",
                        input {
                            r#type: "checkbox",
                            checked: requires.has(other.id),
                            disabled: (id, other.id) == (StepId::PAID, StepId::INVOICED),
                            onchange: move |event| edit(&|step| step.requires = step.requires.with(other.id, event.checked())),
                        }
                        "{other.name}"
                    }
                }
                if id.posts_money() {
                    em { if id == StepId::PAID { "Posts the payment" } else { "Posts the charge" } }
                }
            }
        }
    }
}
