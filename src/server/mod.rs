//! What only the web server needs: who may come in, limits, headers and the client's files.

mod attempts;
mod call;
mod changes;
mod files;
mod gate;
mod headers;
mod installable;
mod refusal;
mod session;
mod site;

use std::{
    error::Error,
    io::Write,
    net::SocketAddr,
    path::{Path, PathBuf},
    sync::Arc,
    time::Duration,
};

use attempts::Attempts;
use axum::{
    Router,
    extract::DefaultBodyLimit,
    middleware::{from_fn, from_fn_with_state},
    routing::{get, get_service, post},
    serve::ListenerExt,
};
pub use site::Options;
use site::Site;
use tokio::{net::TcpListener, runtime::Runtime, sync::Semaphore};
use tower_http::{
    compression::CompressionLayer,
    services::{ServeDir, ServeFile},
};

use crate::api::{Access, Api};

/// Enough for a selection of two million rows.
const LARGEST_CALL: u64 = 16_000_000;
const LARGEST_SIGN_IN: u64 = 10_000;

struct Server {
    api: Api,
    site: Site,
    /// What the client's page calls itself, unless `dx` made it.
    release: Option<String>,
    attempts: Attempts,
    /// Checking a password takes 19 MB on purpose, so only so many are checked at once.
    hashing: Semaphore,
}

/// Serves the book that is named, or the default one, until the process is told to stop.
pub fn serve(
    runtime: &Runtime,
    named: Option<&Path>,
    folders: &[PathBuf],
    options: Options,
) -> Result<(), Box<dyn Error>> {
    let path = crate::cli::book_path(named)?;
    crate::system::log::started("the server");
    runtime.block_on(async {
        let api = Api::open(&path, crate::system::state_folder(), crate::cli::tell_of_upgrade())
            .await?
            .sharing(folders)?;
        let api = api.with_bin(options.files_writable.then_some(crate::model::Bin::Own));
        let outcome = listen(api.clone(), options).await;
        let _ = tokio::time::timeout(Duration::from_secs(3), api.close()).await;
        tracing::info!("the server stopped");
        outcome
    })
}

async fn listen(api: Api, options: Options) -> Result<(), Box<dyn Error>> {
    let mut site = Site::new(options)?;
    if site.is_public() && api.access("").await? == Access::NoPassword {
        return Err(
            "other machines could reach this book, and it has no password; set one first with the \
                    `password` command, such as: scripts/run web password"
                .into(),
        );
    }
    let client = client_folder()?;
    let listener = TcpListener::bind(site.address).await.map_err(|error| {
        tracing::error!("cannot listen: {}", error.kind());
        format!("cannot listen on {}: {error}; choose another with --addr", site.address)
    })?;
    site.address = listener.local_addr()?;
    // Under `dx serve`, people open its address, which it shows itself; and it calls any message here an error.
    if !site.is_behind_dx() {
        let _ = writeln!(std::io::stderr(), "Greenroom is at http://{}", site.address);
    }

    crate::cli::tell_of_notices(&api);

    tokio::spawn(api.clone().keep());
    let page = std::fs::read_to_string(client.join("index.html"))?;
    let release = page.split("data-release=\"").nth(1).and_then(|rest| rest.split('"').next());
    let server = Arc::new(Server {
        api,
        site,
        release: release.map(str::to_owned),
        attempts: Attempts::default(),
        hashing: Semaphore::new(2),
    });
    let service = router(server, &client).into_make_service_with_connect_info::<SocketAddr>();
    // An answer is written in pieces, and the last must not wait for the first to be acknowledged.
    let listener = listener.tap_io(|stream| drop(stream.set_nodelay(true)));
    // Each change is a transaction, so there is nothing to wait for.
    tokio::select! {
        served = axum::serve(listener, service) => served?,
        stopped = stop_signal() => stopped?,
    }
    Ok(())
}

fn router(server: Arc<Server>, client: &Path) -> Router {
    let data = Router::new()
        .route("/api/changes", get(changes::follow))
        .route("/api/upload", post(files::upload))
        .route("/api/download/{token}", get(files::download))
        .route("/api/sign_out", post(session::sign_out))
        .route("/api/{operation}", post(call::answer))
        .with_state(server.clone())
        .layer(DefaultBodyLimit::max(LARGEST_CALL as usize))
        .layer(from_fn_with_state(server.clone(), gate::signed_in));
    let sign_in = post(session::sign_in).layer(DefaultBodyLimit::max(LARGEST_SIGN_IN as usize));
    let files = |folder| ServeDir::new(client.join(folder)).precompressed_br();
    // The page holds no data, only the client that asks for it.
    let page = get_service(ServeFile::new(client.join("index.html")));
    Router::new()
        .route("/api/sign_in", sign_in.with_state(server.clone()))
        .merge(data)
        .merge(installable::router())
        .nest_service("/assets", files("assets"))
        .nest_service("/wasm", files("wasm"))
        .fallback_service(page)
        .layer(from_fn(gate::within_limits))
        .layer(from_fn_with_state(server.clone(), gate::same_release))
        .layer(from_fn_with_state(server, gate::own_site))
        .layer(from_fn(headers::add))
        .layer(CompressionLayer::new())
}

/// Where `dx` puts the client: in `public`, beside the server.
fn client_folder() -> Result<PathBuf, Box<dyn Error>> {
    let beside = || Ok::<_, std::io::Error>(std::env::current_exe()?.with_file_name("public"));
    let folder =
        std::env::var_os("DIOXUS_PUBLIC_PATH").map_or_else(beside, |path| Ok(path.into()))?;
    if !folder.join("index.html").is_file() {
        return Err(format!(
            "the web client is not in {}; build both with scripts/run web",
            folder.display()
        )
        .into());
    }
    Ok(folder)
}

async fn stop_signal() -> std::io::Result<()> {
    #[cfg(unix)]
    {
        use tokio::signal::unix::{SignalKind, signal};

        let mut terminate = signal(SignalKind::terminate())?;
        tokio::select! {
            _ = terminate.recv() => Ok(()),
            interrupted = tokio::signal::ctrl_c() => interrupted,
        }
    }
    #[cfg(not(unix))]
    tokio::signal::ctrl_c().await
}
