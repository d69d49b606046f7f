//! The examples of the release whose books have format 11.

#[cfg(feature = "desktop")]
mod examples {
    mod check_grid;
    mod date_picker;
    mod list_view;
    mod tree_view;
}

mod gallery {
    mod bar_chart;
    mod big_tree;
    mod cells;
    mod check_grid;
    mod choices;
    mod columns;
    mod commands;
    mod date_picker;
    mod date_range;
    mod dock_panel;
    mod editing;
    mod endless;
    mod filters;
    mod gigs;
    mod groups;
    mod hover_link;
    mod languages;
    mod list_view;
    mod locales;
    mod masked_text_box;
    mod mediator;
    mod million;
    mod nested_tree;
    mod own_list;
    mod own_tree;
    mod prompts;
    mod range_slider;
    mod rows;
    mod selecting;
    mod tabs;
    mod times;
    mod transfer_list;
    mod tree_view;
    mod uniform_grid;
    mod wording;
    mod workspace;
}
