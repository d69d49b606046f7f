//! Opening the book, listening for requests, and stopping.

use std::{
    error::Error,
    io::{self, Write},
    net::SocketAddr,
    path::{Path, PathBuf},
    sync::Arc,
    time::Duration,
};

use axum::serve::ListenerExt;
use tokio::{net::TcpListener, runtime::Runtime, time::timeout};

use super::{options::Options, router::router, site::Site, state::ServerState, web_client};
use crate::{
    api::{Access, Api},
    cli,
    model::Bin,
    system,
};

const CLOSE_TIMEOUT: Duration = Duration::from_secs(3);

/// Serves the book that is named, or the default one, until the process is told to stop.
pub fn serve(
    runtime: &Runtime,
    named_book: Option<&Path>,
    shared_folders: &[PathBuf],
    options: Options,
) -> Result<(), Box<dyn Error>> {
    let path = cli::book_path(named_book)?;
    system::log::started("the server");
    runtime.block_on(async {
        let api = Api::open(&path, system::state_folder(), cli::upgrade_printer()).await?;
        let bin = if options.files_writable { Some(Bin::Own) } else { None };
        let api = api.sharing(shared_folders)?.with_bin(bin);
        let outcome = listen(api.clone(), options).await;
        let _ = timeout(CLOSE_TIMEOUT, api.close()).await;
        tracing::info!("the server stopped");
        outcome
    })
}

async fn listen(api: Api, options: Options) -> Result<(), Box<dyn Error>> {
    let mut site = Site::new(options);
    if site.is_public() && api.access("").await? == Access::NoPassword {
        let reason = "other machines could reach this book, and it has no password; \
            set one first with the `password` command, such as: scripts/run web password";
        return Err(reason.into());
    }
    let client_folder = web_client::find_folder()?;
    let listener = TcpListener::bind(site.address).await.map_err(|error| {
        tracing::error!("cannot listen: {}", error.kind());
        format!("cannot listen on {}: {error}; choose another with --addr", site.address)
    })?;
    site.address = listener.local_addr()?;
    // `dx serve` shows its own address, which is the one to open, and takes whatever is written to
    // standard error for an error.
    if !site.is_behind_dx() {
        let _ = writeln!(io::stderr(), "Greenroom is at http://{}", site.address);
    }
    cli::print_notices(&api);

    tokio::spawn(api.clone().watch_and_back_up());
    let server = ServerState::new(api, site, web_client::read_release(&client_folder)?);
    let service = router(Arc::new(server), &client_folder)
        .into_make_service_with_connect_info::<SocketAddr>();
    // A response is written in pieces, and Nagle's algorithm would hold the last one back until the
    // first is acknowledged.
    let listener = listener.tap_io(|stream| {
        let _ = stream.set_nodelay(true);
    });
    // Each change is a transaction, so requests that are under way need not be waited for.
    tokio::select! {
        served = axum::serve(listener, service) => served?,
        stopped = stop_signal() => stopped?,
    }
    Ok(())
}

/// Waits for Ctrl+C or SIGTERM.
#[cfg(unix)]
async fn stop_signal() -> io::Result<()> {
    use tokio::signal::unix::{SignalKind, signal};

    let mut terminate = signal(SignalKind::terminate())?;
    tokio::select! {
        _ = terminate.recv() => Ok(()),
        interrupted = tokio::signal::ctrl_c() => interrupted,
    }
}

/// Waits for Ctrl+C.
#[cfg(not(unix))]
async fn stop_signal() -> io::Result<()> {
    tokio::signal::ctrl_c().await
}
