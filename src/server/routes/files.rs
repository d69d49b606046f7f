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

use crate::{
    api::{Error, FileToken, LARGEST_UPLOAD, OperationError, RequestId},
    server::{
        http_error::{HttpError, HttpResult},
        state::ServerState,
    },
};

#[derive(Deserialize)]
pub struct UploadQuery {
    /// The file's name on the user's device.
    name: String,
    /// The id by which the page follows the upload's progress.
    job: Option<RequestId>,
}

/// Writes the body to a temporary file, and answers with the token by which operations name it.
pub async fn upload(
    State(server): State<Arc<ServerState>>,
    Query(UploadQuery { name, job }): Query<UploadQuery>,
    body: Body,
) -> HttpResult<Json<FileToken>> {
    let running = server.api.start_job(job.unwrap_or_else(RequestId::random));
    let (file, path) = tempfile::NamedTempFile::new().map_err(upload_failed)?.into_parts();
    let mut file = File::from_std(file);
    let mut chunks = body.into_data_stream();
    let mut length = 0;
    while let Some(chunk) = chunks.next().await {
        let chunk = chunk.map_err(upload_failed)?;
        length += chunk.len() as u64;
        if length > LARGEST_UPLOAD {
            return Err(Error::too_large("a file", LARGEST_UPLOAD).into());
        }
        file.write_all(&chunk).await.map_err(upload_failed)?;
        running.job.advance(chunk.len() as u64).map_err(Error::from)?;
    }
    file.flush().await.map_err(upload_failed)?;
    Ok(Json(server.api.stage_temporary(name, path)))
}

fn upload_failed(error: impl std::fmt::Display) -> HttpError {
    tracing::error!("an upload failed");
    HttpError(OperationError::UploadFailed { reason: error.to_string() }.into())
}

/// Sends the file that an operation has staged under this token.
pub async fn download(
    State(server): State<Arc<ServerState>>,
    Path(token): Path<FileToken>,
) -> HttpResult<impl IntoResponse> {
    let (name, file) = server.api.open_staged(token).await?;
    let content = Body::from_stream(ReaderStream::new(File::from_std(file)));
    let encoded_name = utf8_percent_encode(&name, NON_ALPHANUMERIC);
    // Every file is sent as an attachment of no particular type, so that a shared HTML or SVG file
    // never runs as part of the app.
    let headers = [
        (header::CONTENT_TYPE, "application/octet-stream".to_owned()),
        (header::CONTENT_DISPOSITION, format!("attachment; filename*=UTF-8''{encoded_name}")),
    ];
    Ok((headers, content))
}
