//! Uploads and downloads, streamed through temporary files.

use std::sync::Arc;

use axum::{
    Json,
    body::Body,
    extract::{Path, Query, State},
    http::header,
    response::IntoResponse,
};
use futures_util::StreamExt;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde::Deserialize;
use tokio::{fs::File, io::AsyncWriteExt};
use tokio_util::io::ReaderStream;

use super::{
    Server,
    refusal::{Refusal, Result},
};
use crate::api::{Error, FileToken, LARGEST_UPLOAD, RequestId};

#[derive(Deserialize)]
pub struct Upload {
    name: String,
    job: Option<RequestId>,
}

fn failed(error: impl std::fmt::Display) -> Refusal {
    tracing::error!("an upload failed");
    Refusal(Error::Failed(format!("the file could not be passed on: {error}")))
}

pub async fn upload(
    State(server): State<Arc<Server>>,
    Query(Upload { name, job }): Query<Upload>,
    body: Body,
) -> Result<Json<FileToken>> {
    let running = server.api.start_job(job.unwrap_or_else(RequestId::random));
    let (file, path) = tempfile::NamedTempFile::new().map_err(failed)?.into_parts();
    let (mut file, mut pieces, mut length) = (File::from_std(file), body.into_data_stream(), 0);
    while let Some(piece) = pieces.next().await.transpose().map_err(failed)? {
        length += piece.len() as u64;
        if length > LARGEST_UPLOAD {
            return Err(Error::too_large("a file", LARGEST_UPLOAD).into());
        }
        file.write_all(&piece).await.map_err(failed)?;
        running.job.advance(piece.len() as u64).map_err(Error::from)?;
    }
    file.flush().await.map_err(failed)?;
    Ok(Json(server.api.stage_temporary(name, path)))
}

pub async fn download(
    State(server): State<Arc<Server>>,
    Path(token): Path<FileToken>,
) -> Result<impl IntoResponse> {
    let (name, file) = server.api.open_staged(token).await?;
    let content = Body::from_stream(ReaderStream::new(File::from_std(file)));
    // Always an attachment of no type, so that a shared page or drawing never runs as part of the app.
    let disposition =
        format!("attachment; filename*=UTF-8''{}", utf8_percent_encode(&name, NON_ALPHANUMERIC));
    Ok((
        [
            (header::CONTENT_TYPE, "application/octet-stream".to_owned()),
            (header::CONTENT_DISPOSITION, disposition),
        ],
        content,
    ))
}
