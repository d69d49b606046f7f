//! Folders as the sources of the tree and of the list.

use std::ops::Range;

use crate::{
    api::{self, MOST_IDS},
    controls::{ListRow, ListSource, Order, SourceError, TreeNode, TreeSource},
    model::{FileEntry, FileKind, FileName, FilePath, FileSort, FolderQuery},
    pages::{book::Book, parts::sentence, row::Row},
};

fn source_error(error: api::Error) -> SourceError {
    SourceError::new(sentence(&error))
}

/// A node of the tree: a folder, or a circular link to one.
#[derive(Clone, PartialEq)]
pub struct Folder {
    pub path: FilePath,
    pub kind: FileKind,
}

impl ListRow for Folder {
    type Key = FilePath;

    fn key(&self) -> FilePath {
        self.path.clone()
    }
}

impl TreeNode for Folder {
    fn text(&self) -> String {
        self.path.name()
    }

    /// Every folder is said to have children, since to know better it would have to be read before
    /// it is opened.
    fn has_children(&self) -> bool {
        self.kind == FileKind::Folder
    }
}

/// The tree's source: the roots, and the folders inside each folder.
#[derive(Clone, PartialEq)]
pub struct FolderSource {
    pub book: Book,
    pub shows_hidden: bool,
}

impl TreeSource<Folder> for FolderSource {
    async fn children(&self, parent: Option<&Folder>) -> Result<Vec<Folder>, SourceError> {
        let Some(Folder { path, .. }) = parent else {
            let roots = self.book.api().file_roots().await.map_err(source_error)?;
            let root = |name| Folder { path: FilePath(vec![name]), kind: FileKind::Folder };
            return Ok(roots.into_iter().map(root).collect());
        };
        let query = FolderQuery {
            folder: path.clone(),
            filter: String::new(),
            hidden: self.shows_hidden,
            sort: Vec::new(),
        };
        let mut folders = Vec::new();
        loop {
            let start = folders.len() as u64;
            let end = start + MOST_IDS;
            let names = self.book.api().subfolders(query.clone(), start..end).await;
            for (name, kind) in names.map_err(source_error)? {
                folders.push(Folder { path: path.join(name), kind });
            }
            if (folders.len() as u64) < end {
                return Ok(folders);
            }
        }
    }
}

/// The list's source: the entries of one folder.
#[derive(PartialEq)]
pub struct EntrySource {
    pub book: Book,
    pub query: FolderQuery,
}

impl EntrySource {
    fn sorted_query(&self, order: &Order<Row<FileEntry>>) -> FolderQuery {
        let sort_of = |column: &str| match column {
            "Size" => FileSort::Size,
            "Kind" => FileSort::Kind,
            "Modified" => FileSort::Modified,
            _ => FileSort::Name,
        };
        let sort = order.keys().iter().map(|key| (sort_of(&key.column), key.descending)).collect();
        FolderQuery { sort, ..self.query.clone() }
    }

    /// The index of the entry with this name or, given `from`, of the next that starts with it.
    async fn index_of(
        &self,
        order: &Order<Row<FileEntry>>,
        name: FileName,
        from: Option<u64>,
    ) -> Result<Option<usize>, SourceError> {
        let index = self.book.api().file_position(self.sorted_query(order), name, from).await;
        Ok(index.map_err(source_error)?.map(usize::try_from).transpose()?)
    }
}

impl ListSource<Row<FileEntry>> for EntrySource {
    async fn count(&self) -> Result<usize, SourceError> {
        let (count, _) =
            self.book.api().folder_entries(self.query.clone(), 0..0).await.map_err(source_error)?;
        Ok(count.try_into()?)
    }

    async fn rows(
        &self,
        order: &Order<Row<FileEntry>>,
        range: Range<usize>,
    ) -> Result<Vec<Row<FileEntry>>, SourceError> {
        let query = self.sorted_query(order);
        let range = range.start as u64..range.end as u64;
        let (_, entries) =
            self.book.api().folder_entries(query, range).await.map_err(source_error)?;
        Ok(Row::wrap_all(entries))
    }

    async fn position(
        &self,
        order: &Order<Row<FileEntry>>,
        path: &FilePath,
    ) -> Result<Option<usize>, SourceError> {
        let Some(name) = path.0.last() else { return Ok(None) };
        self.index_of(order, name.clone(), None).await
    }

    async fn find(
        &self,
        order: &Order<Row<FileEntry>>,
        _: &str,
        prefix: &str,
        from: usize,
    ) -> Result<Option<usize>, SourceError> {
        self.index_of(order, FileName::from_bytes(prefix.as_bytes()), Some(from as u64)).await
    }
}
