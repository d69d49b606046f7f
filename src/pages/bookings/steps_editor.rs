//! The dialog that edits the steps which a booking goes through.

use dioxus::prelude::*;

use crate::{
    api::{Api, Error},
    controls::{Command, CommandButton, TextBox},
    model::{Step, StepId, Steps, Ticks},
    pages::{
        book::use_book,
        glyphs,
        parts::{ErrorMessage, FormDialog, submission},
    },
};

const CONFLICT: &str =
    "someone else has changed the steps, so yours were not saved. Theirs are shown now";

#[component]
pub fn StepsEditor(on_close: EventHandler) -> Element {
    let book = use_book();
    let mut original = use_signal(|| book.overview.peek().steps.clone());
    let mut steps = use_signal(|| original.peek().clone());
    // The id of a step that is being removed is not free: a new step would inherit its ticks.
    let free_id = move || {
        StepId::all()
            .find(|id| original.read().get(*id).is_none() && steps.read().get(*id).is_none())
    };
    let add = move || {
        if let Some(id) = free_id() {
            steps.write().0.push(Step { id, name: String::new(), requires: Ticks::default() });
        }
    };
    let save = move |api: Api| {
        submission(async move {
            match api.save_steps(original(), steps()).await {
                Ok(()) => {
                    on_close(());
                    Ok(())
                }
                Err(Error::Conflict) => {
                    original.set(book.overview.peek().steps.clone());
                    steps.set(original());
                    Err(ErrorMessage::new(CONFLICT))
                }
                Err(error) => Err(error.into()),
            }
        })
    };
    let removed: Vec<String> = original()
        .0
        .into_iter()
        .filter(|step| steps.read().get(step.id).is_none())
        .map(|step| step.name)
        .collect();
    rsx! {
        FormDialog {
            title: "Steps of a booking",
            action: "Save",
            class: "steps-editor",
            changed: steps() != original(),
            on_submit: save,
            on_close,
            for step in steps().0 {
                StepRow {
                    key: "{step.id.bit()} {original.read().name(step.id)}",
                    steps,
                    id: step.id,
                }
            }
            CommandButton {
                command: Command::new("Add step", add)
                    .icon(glyphs::ADD)
                    .enabled_when(move || free_id().is_some()),
                "data-autofocus": "",
            }
            if !removed.is_empty() {
                p {
                    class: "warning",
                    role: "alert",
                    "data-colour": "amber",
                    "Saving takes {removed.join(\", \")} off every booking."
                }
            }
        }
    }
}

/// One step: its name, the buttons that move and remove it, and the steps that it requires.
#[component]
fn StepRow(steps: Signal<Steps>, id: StepId) -> Element {
    let name = use_signal(|| steps.peek().name(id).to_owned());
    let position = move || steps.read().0.iter().position(|step| step.id == id).unwrap_or_default();
    let mut edit = move |change: &dyn Fn(&mut Step)| {
        if let Some(step) = steps.write().0.iter_mut().find(|step| step.id == id) {
            change(step);
        }
    };
    let move_command = move |label, glyph, offset: isize| {
        let target = move || {
            position().checked_add_signed(offset).filter(|target| *target < steps.read().0.len())
        };
        let swap = move || {
            let from = position();
            if let Some(to) = target() {
                steps.write().0.swap(from, to);
            }
        };
        Command::new(label, swap).icon(glyph).enabled_when(move || target().is_some())
    };
    let remove = move || {
        let all = &mut steps.write().0;
        all.retain(|step| step.id != id);
        for step in all {
            step.requires = step.requires.with(id, false);
        }
    };
    let requires = steps.read().blockers(id, true);
    let is_new = name.peek().is_empty();
    let others = steps().0.into_iter().filter(|other| other.id != id && !other.name.is_empty());
    rsx! {
        div {
            class: "step",
            role: "group",
            aria_label: if is_new { "New step".to_owned() } else { name() },
            div { class: "actions",
                TextBox {
                    value: name,
                    aria_label: "Name",
                    placeholder: "Name",
                    maxlength: 40,
                    on_input: move |text: String| edit(&|step| step.name.clone_from(&text)),
                    on_mounted: move |field: MountedEvent| async move {
                        if is_new {
                            let _ = field.set_focus(true).await;
                        }
                    },
                }
                CommandButton {
                    command: move_command("Move up", glyphs::UP, -1),
                    icon_only: true,
                    "data-variant": "quiet",
                }
                CommandButton {
                    command: move_command("Move down", glyphs::DOWN, 1),
                    icon_only: true,
                    "data-variant": "quiet",
                }
                CommandButton {
                    command: Command::new("Remove step", remove)
                        .icon(glyphs::DELETE)
                        .enabled_when(move || !id.posts_money()),
                    icon_only: true,
                    "data-variant": "quiet",
                }
            }
            div { class: "step-requires",
                span { "Requires" }
                for other in others {
                    label { key: "{other.id.bit()}", class: "check",
                        input {
                            r#type: "checkbox",
                            checked: requires.has(other.id),
                            disabled: id == StepId::PAID && other.id == StepId::INVOICED,
                            onchange: move |event| {
                                edit(&|step| {
                                    step.requires = step.requires.with(other.id, event.checked());
                                });
                            },
                        }
                        "{other.name}"
                    }
                }
                if id.posts_money() {
                    em {
                        if id == StepId::PAID { "Posts the payment" } else { "Posts the charge" }
                    }
                }
            }
        }
    }
}
