//! The calls into Android: the app's folders, and the shared Downloads.

use std::{
    fs::File,
    io::{self, Write},
    os::fd::FromRawFd,
    path::PathBuf,
};

use jni::{
    JNIEnv, JavaVM,
    objects::{JObject, JString, JValue},
};

use super::{app_folders::AppFolders, outbox::Downloads};

type JniResult<T> = jni::errors::Result<T>;

/// Where the app's files go within the shared storage.
const DOWNLOADS_FOLDER: &str = "Download/Greenroom";

/// Runs `work` with the app's `Context`. A Java exception is cleared afterwards, or the next call
/// would end the app.
fn with_context<T>(work: impl FnOnce(&mut JNIEnv, &JObject) -> JniResult<T>) -> io::Result<T> {
    let android = ndk_context::android_context();
    // SAFETY: the windowing library has set this pointer, and it lives as long as the process.
    #[allow(unsafe_code)]
    let vm = unsafe { JavaVM::from_raw(android.vm().cast()) };
    // SAFETY: the windowing library has set this pointer, and it lives as long as the process.
    #[allow(unsafe_code)]
    let context = unsafe { JObject::from_raw(android.context().cast()) };
    let vm = vm.map_err(io::Error::other)?;
    let mut java = vm.attach_current_thread().map_err(io::Error::other)?;
    let outcome = work(&mut java, &context);
    java.exception_clear().and(outcome).map_err(io::Error::other)
}

pub fn app_folders() -> io::Result<AppFolders> {
    let data = context_folder("getFilesDir", "()Ljava/io/File;", &[])?;
    let any_kind = JObject::null();
    let signature = "(Ljava/lang/String;)Ljava/io/File;";
    let external = context_folder("getExternalFilesDir", signature, &[(&any_kind).into()]);
    Ok(AppFolders {
        documents: external.unwrap_or_else(|_| data.join("documents")),
        cache: context_folder("getCacheDir", "()Ljava/io/File;", &[])?,
        data,
        container: None,
        downloads: Some(Box::new(MediaStore)),
    })
}

/// The path of the folder that a method of the app's `Context` returns.
fn context_folder(method: &str, signature: &str, arguments: &[JValue]) -> io::Result<PathBuf> {
    with_context(|java, context| {
        let file = java.call_method(context, method, signature, arguments)?.l()?;
        let path = java.call_method(file, "getAbsolutePath", "()Ljava/lang/String;", &[])?.l()?;
        Ok(PathBuf::from(String::from(java.get_string(&JString::from(path))?)))
    })
}

/// Android's Downloads, reached through its `MediaStore`. That needs Android 10, and no permission.
struct MediaStore;

impl Downloads for MediaStore {
    fn add(
        &self,
        name: &str,
        media_type: &str,
        fill: &mut dyn FnMut(&mut dyn Write) -> io::Result<()>,
    ) -> io::Result<()> {
        with_context(|java, context| {
            let values = entry_values(java, name, media_type)?;
            let signature = "()Landroid/content/ContentResolver;";
            let resolver = java.call_method(context, "getContentResolver", signature, &[])?.l()?;
            let entry = insert_entry(java, &resolver, &values)?;
            let written = open_entry(java, &resolver, &entry).map_err(io::Error::other).and_then(
                |mut file| {
                    fill(&mut file)?;
                    file.sync_all()
                },
            );
            if written.is_err() {
                java.exception_clear()?;
                delete_entry(java, &resolver, &entry)?;
            }
            Ok(written)
        })?
    }
}

/// The `ContentValues` that describe a new entry of Downloads.
fn entry_values<'local>(
    java: &mut JNIEnv<'local>,
    name: &str,
    media_type: &str,
) -> JniResult<JObject<'local>> {
    let values = java.new_object("android/content/ContentValues", "()V", &[])?;
    let columns =
        [("_display_name", name), ("mime_type", media_type), ("relative_path", DOWNLOADS_FOLDER)];
    for (key, value) in columns {
        let key = java.new_string(key)?;
        let value = java.new_string(value)?;
        let signature = "(Ljava/lang/String;Ljava/lang/String;)V";
        java.call_method(&values, "put", signature, &[(&key).into(), (&value).into()])?;
    }
    Ok(values)
}

/// Adds an empty entry to Downloads, and returns its `Uri`.
fn insert_entry<'local>(
    java: &mut JNIEnv<'local>,
    resolver: &JObject,
    values: &JObject,
) -> JniResult<JObject<'local>> {
    let class = "android/provider/MediaStore$Downloads";
    let downloads =
        java.get_static_field(class, "EXTERNAL_CONTENT_URI", "Landroid/net/Uri;")?.l()?;
    let signature = "(Landroid/net/Uri;Landroid/content/ContentValues;)Landroid/net/Uri;";
    java.call_method(resolver, "insert", signature, &[(&downloads).into(), values.into()])?.l()
}

/// Opens an entry of Downloads for writing.
fn open_entry(java: &mut JNIEnv, resolver: &JObject, entry: &JObject) -> JniResult<File> {
    let mode = java.new_string("w")?;
    let signature = "(Landroid/net/Uri;Ljava/lang/String;)Landroid/os/ParcelFileDescriptor;";
    let parcel = java
        .call_method(resolver, "openFileDescriptor", signature, &[entry.into(), (&mode).into()])?
        .l()?;
    let descriptor = java.call_method(parcel, "detachFd", "()I", &[])?.i()?;
    // SAFETY: a descriptor that is detached is open, and ours to close.
    #[allow(unsafe_code)]
    Ok(unsafe { File::from_raw_fd(descriptor) })
}

fn delete_entry(java: &mut JNIEnv, resolver: &JObject, entry: &JObject) -> JniResult<()> {
    let null = JObject::null();
    let signature = "(Landroid/net/Uri;Ljava/lang/String;[Ljava/lang/String;)I";
    let arguments = [entry.into(), (&null).into(), (&null).into()];
    java.call_method(resolver, "delete", signature, &arguments)?;
    Ok(())
}
