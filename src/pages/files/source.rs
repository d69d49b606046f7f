//! Folders as sources for the tree and the list.

use std::ops::Range;

use crate::{
    api::MOST_IDS,
    controls::{ListRow, ListSource, Order, SourceError, TreeNode, TreeSource},
    model::{FileEntry, FileKind, FileName, FilePath, FileSort, FolderQuery},
    pages::{book::Book, parts::sentence, row::Row},
};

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

    /// To know better, every folder would have to be read before it is opened.
    fn has_children(&self) -> bool {
        self.kind == FileKind::Folder
    }
}

fn failed(error: crate::api::Error) -> SourceError {
    SourceError::new(sentence(&error))
}

#[derive(Clone, PartialEq)]
pub struct Subfolders {
    pub book: Book,
    pub hidden: bool,
}

impl TreeSource<Folder> for Subfolders {
    async fn children(&self, parent: Option<&Folder>) -> Result<Vec<Folder>, SourceError> {
        let Some(Folder { path, .. }) = parent else {
            let roots = self.book.api().file_roots().await.map_err(failed)?;
            return Ok(roots
                .into_iter()
                .map(|name| Folder { path: FilePath(vec![name]), kind: FileKind::Folder })
                .collect());
        };
        let (query, mut folders) = (
            FolderQuery {
                folder: path.clone(),
                filter: String::new(),
                hidden: self.hidden,
                sort: Vec::new(),
            },
            Vec::new(),
        );
        loop {
            let start = folders.len() as u64;
            let names = self
                .book
                .api()
                .subfolders(query.clone(), start..start + MOST_IDS)
                .await
                .map_err(failed)?;
            folders.extend(
                names.into_iter().map(|(name, kind)| Folder { path: path.join(name), kind }),
            );
            if (folders.len() as u64) < start + MOST_IDS {
                return Ok(folders);
            }
        }
    }
}

#[derive(PartialEq)]
pub struct Entries(pub Book, pub FolderQuery);

impl Entries {
    fn query(&self, order: &Order<Row<FileEntry>>) -> FolderQuery {
        let by = |column: &str| match column {
            "Size" => FileSort::Size,
            "Kind" => FileSort::Kind,
            "Modified" => FileSort::Modified,
            _ => FileSort::Name,
        };
        FolderQuery {
            sort: order.keys().iter().map(|key| (by(&key.column), key.descending)).collect(),
            ..self.1.clone()
        }
    }

    async fn place(
        &self,
        order: &Order<Row<FileEntry>>,
        name: FileName,
        from: Option<u64>,
    ) -> Result<Option<usize>, SourceError> {
        let position =
            self.0.api().file_position(self.query(order), name, from).await.map_err(failed)?;
        Ok(position.map(usize::try_from).transpose()?)
    }
}

impl ListSource<Row<FileEntry>> for Entries {
    async fn count(&self) -> Result<usize, SourceError> {
        Ok(self.0.api().folder_entries(self.1.clone(), 0..0).await.map_err(failed)?.0.try_into()?)
    }

    async fn rows(
        &self,
        order: &Order<Row<FileEntry>>,
        range: Range<usize>,
    ) -> Result<Vec<Row<FileEntry>>, SourceError> {
        let range = range.start as u64..range.end as u64;
        let (_, entries) =
            self.0.api().folder_entries(self.query(order), range).await.map_err(failed)?;
        Ok(Row::wrap_all(entries))
    }

    async fn position(
        &self,
        order: &Order<Row<FileEntry>>,
        path: &FilePath,
    ) -> Result<Option<usize>, SourceError> {
        let Some(name) = path.0.last() else { return Ok(None) };
        self.place(order, name.clone(), None).await
    }

    async fn find(
        &self,
        order: &Order<Row<FileEntry>>,
        _: &str,
        prefix: &str,
        from: usize,
    ) -> Result<Option<usize>, SourceError> {
        self.place(order, FileName::from_bytes(prefix.as_bytes()), Some(from as u64)).await
    }
}
