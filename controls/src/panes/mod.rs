//! Controls that lay out a window: dialogs, tabs, panels and navigation.

mod dialog;
mod dock_panel;
mod navigation_list;
mod splitter;
mod tab;
mod tabs;
mod uniform_grid;
mod workspace;

pub(crate) use dialog::Popup;
pub use dialog::{Dialog, DialogProps};
pub use dock_panel::{DockPanel, DockPanelProps, DockPlace};
pub use navigation_list::{NavigationItem, NavigationList, NavigationListProps};
pub use splitter::{Side, Splitter, SplitterProps};
pub use tab::Tab;
pub use tabs::{Tabs, TabsProps};
pub use uniform_grid::{UniformGrid, UniformGridProps};
pub use workspace::{Workspace, WorkspaceProps};
