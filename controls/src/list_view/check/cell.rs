//! The boxes in rows and in the header.

use std::{ops::Range, rc::Rc};

use dioxus::prelude::*;

use super::{BoxState, Checks, Obstacle, Tally};
use crate::{Glyph, Icon, ListRow, list_view::state::ListCore, wording::use_wording};

pub fn plain_box(glyph: Option<Glyph>) -> Element {
    rsx! { span { class: "gr-box", Icon { glyph: glyph.unwrap_or(Glyph("")) } } }
}

#[component]
pub fn CheckCell<T: ListRow>(
    state: ListCore<T>,
    checks: Checks<T>,
    check: String,
    row: Rc<T>,
    index: usize,
    ticked: bool,
    #[props(!optional)] obstacle: Option<Obstacle>,
    /// The box's id, while it is the one that Space toggles.
    #[props(!optional)]
    active: Option<String>,
) -> Element {
    let wording = use_wording();
    let Some(definition) = checks.get(&check).filter(|check| check.has_box(&row)) else {
        return rsx! {};
    };
    let look = BoxState { ticked, enabled: obstacle.is_none() };
    rsx! {
        span {
            class: "gr-check",
            role: "checkbox",
            "data-active": active.is_some().then_some(""),
            id: active,
            aria_label: definition.label.clone(),
            aria_checked: ticked,
            aria_disabled: !look.enabled,
            title: obstacle.map(|obstacle| obstacle.worded(&wording)),
            onclick: move |event| {
                event.stop_propagation();
                state.toggle(&check, T::clone(&row), index, event.modifiers().shift());
            },
            ondoubleclick: |event| event.stop_propagation(),
            {definition.template.as_ref().map_or_else(
                || plain_box(ticked.then_some(Glyph::CHECK)),
                |template| template(look),
            )}
        }
    }
}

/// Shows whether none, some or all rows are ticked, of the source or of a group. Space on its header clicks it.
#[component]
pub fn HeaderBox<T: ListRow>(
    state: ListCore<T>,
    checks: ReadSignal<Checks<T>>,
    check: ReadSignal<String>,
    generation: ReadSignal<u64>,
    /// Its title and its rows.
    group: ReadSignal<Option<(String, Range<usize>)>>,
) -> Element {
    let wording = use_wording();
    let counts = use_resource(move || async move {
        generation.read();
        let ((source, order), checks, check) = (state.query(), checks(), check());
        // Read now, so that a change to any view check counts again.
        checks.0.iter().for_each(|other| drop(checks.ticks(&other.id)));
        let Some((_, rows)) = group() else {
            return Some((
                source.rows.tally(&order, &checks, &check).await.ok()?,
                state.count().await.ok()?,
            ));
        };
        let mut tally = Tally::default();
        source
            .rows
            .each(&order, rows.clone(), &mut |row| checks.count_in(&mut tally, &check, &row))
            .await
            .ok()?;
        Some((tally, rows.len()))
    });
    let (tally, total) = counts.cloned().flatten().unwrap_or_default();
    let (label, is_on, has_gaps) = checks
        .read()
        .get(&check.read())
        .map(|check| (check.label.clone(), check.enabled, check.applies.is_some()))
        .unwrap_or_default();
    let (checked, glyph) = match tally.ticked {
        0 => ("false", None),
        ticked if ticked >= total || has_gaps && tally.open == 0 => ("true", Some(Glyph::CHECK)),
        _ => ("mixed", Some(Glyph::DASH)),
    };
    let name = match &*group.read() {
        Some((title, _)) => {
            wording.check_group.replace("{check}", &label).replace("{label}", title)
        }
        None => wording.check_all.replace("{check}", &label),
    };
    let enabled = is_on && tally.ticked + tally.open > 0;
    rsx! {
        span {
            class: "gr-check",
            role: "checkbox",
            aria_label: name,
            aria_checked: checked,
            aria_disabled: !enabled,
            onclick: move |event| {
                event.stop_propagation();
                if enabled {
                    // Once all that can be ticked are, it unticks, although it may still show "some".
                    match group() {
                        Some((_, rows)) => state.tick_ranges(check(), tally.open > 0, vec![rows]),
                        None => state.toggle_all(check(), tally.open > 0),
                    }
                }
            },
            {plain_box(glyph)}
        }
    }
}
