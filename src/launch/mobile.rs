//! The app on a phone, with the book in the app's own data folder.

use std::{error::Error, fs, path::PathBuf};

use dioxus::{mobile::Config, prelude::*};
use tokio::runtime::Runtime;

use super::opening::{self, WhenOpen};
use crate::{
    api::{self, Api, DeviceMemory},
    model::Upgrade,
    pages::App,
};

type Outcome<T> = Result<T, Box<dyn Error>>;

struct Folders {
    /// Private to the app, and kept across updates.
    data: PathBuf,
    /// Within the user's reach, for exports.
    documents: PathBuf,
    cache: PathBuf,
}

pub fn show() -> Outcome<()> {
    let runtime = Runtime::new()?;
    let config = Config::new()
        .with_custom_index(include_str!("../../index.html").to_owned())
        .with_custom_head(format!(
            "<script>{}</script>",
            include_str!("../../assets/api/own-file-chooser.js")
        ));
    let opening = opening::start(&runtime, open);
    let _inside = runtime.enter();
    LaunchBuilder::mobile()
        .with_cfg(config)
        .with_context(opening)
        .with_context(App as fn() -> Element)
        .launch(WhenOpen);
    Ok(())
}

async fn open(report: impl Fn(Upgrade) + Sync) -> api::Result<Api> {
    let made = || {
        folders().and_then(|folders| {
            [&folders.documents, &folders.cache].into_iter().try_for_each(fs::create_dir_all)?;
            Ok(folders)
        })
    };
    let Folders { data, documents, cache } =
        made().map_err(|error| api::Error::Failed(error.to_string()))?;
    // Android has no folder for temporary files that an app may write to.
    let _ = tempfile::env::override_temp_dir(&cache);
    Ok(Api::open(&data.join("greenroom.db"), report)
        .await?
        .sharing(std::slice::from_ref(&documents))?
        .with_documents(documents)
        .with_memory(DeviceMemory(Some(data.join("views")))))
}

#[cfg(target_os = "android")]
fn folders() -> Outcome<Folders> {
    use jni::{
        JavaVM,
        objects::{JObject, JString, JValue},
    };

    let android = ndk_context::android_context();
    // SAFETY: the windowing library has set both pointers, and they live as long as the process.
    #[allow(unsafe_code)]
    let (machine, context) = unsafe {
        (JavaVM::from_raw(android.vm().cast())?, JObject::from_raw(android.context().cast()))
    };
    let mut java = machine.attach_current_thread()?;
    let mut folder = |method, signature, arguments: &[JValue<'_, '_>]| -> Outcome<PathBuf> {
        let file = java.call_method(&context, method, signature, arguments)?.l()?;
        let path = JString::from(
            java.call_method(file, "getAbsolutePath", "()Ljava/lang/String;", &[])?.l()?,
        );
        Ok(String::from(java.get_string(&path)?).into())
    };
    let data = folder("getFilesDir", "()Ljava/io/File;", &[])?;
    let shared = folder(
        "getExternalFilesDir",
        "(Ljava/lang/String;)Ljava/io/File;",
        &[(&JObject::null()).into()],
    );
    Ok(Folders {
        documents: shared.unwrap_or_else(|_| data.join("documents")),
        cache: folder("getCacheDir", "()Ljava/io/File;", &[])?,
        data,
    })
}

/// On iOS the home folder is the app's own container.
#[cfg(not(target_os = "android"))]
fn folders() -> Outcome<Folders> {
    let home = std::env::home_dir().ok_or("the app has no folder of its own")?;
    Ok(Folders {
        data: home.join("Library/Application Support"),
        documents: home.join("Documents"),
        cache: home.join("tmp"),
    })
}
