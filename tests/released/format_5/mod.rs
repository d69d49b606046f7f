//! The examples of the release whose books have format 5.

#[cfg(feature = "desktop")]
mod examples {
    mod check_grid;
    mod date_picker;
    mod list_view;
    mod tree_view;
}

mod gallery {
    mod bar_chart;
    mod check_grid;
    mod choices;
    mod commands;
    mod date_picker;
    mod dock_panel;
    mod editing;
    mod gigs;
    mod groups;
    mod hover_link;
    mod list_view;
    mod masked_text_box;
    mod mediator;
    mod prompts;
    mod range_slider;
    mod tabs;
    mod times;
    mod transfer_list;
    mod tree_view;
    mod uniform_grid;
    mod wording;
    mod workspace;
}
