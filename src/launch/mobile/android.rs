//! The calls into Android: its folders, and its Downloads.

use std::{
    fs::File,
    io::{
        Write, {self},
    },
    os::fd::FromRawFd,
    path::PathBuf,
};

use jni::{
    JNIEnv, JavaVM,
    objects::{JObject, JString, JValue},
};

use super::{Folders, outbox::Downloads};

type Java<T> = jni::errors::Result<T>;

/// Runs `work` with the app's context. An exception is cleared, or the next call would end the app.
fn with_context<T>(work: impl FnOnce(&mut JNIEnv, &JObject) -> Java<T>) -> io::Result<T> {
    let android = ndk_context::android_context();
    // SAFETY: the windowing library has set both pointers, and they live as long as the process.
    #[allow(unsafe_code)]
    let (machine, context) = unsafe {
        (JavaVM::from_raw(android.vm().cast()), JObject::from_raw(android.context().cast()))
    };
    let machine = machine.map_err(io::Error::other)?;
    let mut java = machine.attach_current_thread().map_err(io::Error::other)?;
    let outcome = work(&mut java, &context);
    java.exception_clear().and(outcome).map_err(io::Error::other)
}

pub fn folders() -> io::Result<Folders> {
    let folder = |method, signature, arguments: &[JValue]| {
        with_context(|java, context| {
            let file = java.call_method(context, method, signature, arguments)?.l()?;
            let path =
                java.call_method(file, "getAbsolutePath", "()Ljava/lang/String;", &[])?.l()?;
            Ok(PathBuf::from(String::from(java.get_string(&JString::from(path))?)))
        })
    };
    let data = folder("getFilesDir", "()Ljava/io/File;", &[])?;
    let any_kind = JObject::null();
    let shared =
        folder("getExternalFilesDir", "(Ljava/lang/String;)Ljava/io/File;", &[(&any_kind).into()]);
    Ok(Folders {
        documents: shared.unwrap_or_else(|_| data.join("documents")),
        cache: folder("getCacheDir", "()Ljava/io/File;", &[])?,
        data,
        container: None,
        downloads: Some(Box::new(MediaStore)),
    })
}

/// It needs Android 10, and no permission.
struct MediaStore;

impl Downloads for MediaStore {
    fn add(
        &self,
        name: &str,
        media_type: &str,
        fill: &mut dyn FnMut(&mut dyn Write) -> io::Result<()>,
    ) -> io::Result<()> {
        with_context(|java, context| {
            let values = java.new_object("android/content/ContentValues", "()V", &[])?;
            let place = "Download/Greenroom";
            for (key, value) in
                [("_display_name", name), ("mime_type", media_type), ("relative_path", place)]
            {
                let (key, value) = (java.new_string(key)?, java.new_string(value)?);
                let signature = "(Ljava/lang/String;Ljava/lang/String;)V";
                java.call_method(&values, "put", signature, &[(&key).into(), (&value).into()])?;
            }
            let signature = "()Landroid/content/ContentResolver;";
            let resolver = java.call_method(context, "getContentResolver", signature, &[])?.l()?;
            let class = "android/provider/MediaStore$Downloads";
            let all =
                java.get_static_field(class, "EXTERNAL_CONTENT_URI", "Landroid/net/Uri;")?.l()?;
            let signature = "(Landroid/net/Uri;Landroid/content/ContentValues;)Landroid/net/Uri;";
            let entry = java
                .call_method(&resolver, "insert", signature, &[(&all).into(), (&values).into()])?
                .l()?;
            let written = open(java, &resolver, &entry)
                .map_err(io::Error::other)
                .and_then(|mut file| fill(&mut file).and_then(|()| file.sync_all()));
            if written.is_err() {
                java.exception_clear()?;
                let (none, signature) =
                    (JObject::null(), "(Landroid/net/Uri;Ljava/lang/String;[Ljava/lang/String;)I");
                java.call_method(
                    &resolver,
                    "delete",
                    signature,
                    &[(&entry).into(), (&none).into(), (&none).into()],
                )?;
            }
            Ok(written)
        })?
    }
}

fn open(java: &mut JNIEnv, resolver: &JObject, entry: &JObject) -> Java<File> {
    let (mode, signature) = (
        java.new_string("w")?,
        "(Landroid/net/Uri;Ljava/lang/String;)Landroid/os/ParcelFileDescriptor;",
    );
    let parcel = java
        .call_method(resolver, "openFileDescriptor", signature, &[entry.into(), (&mode).into()])?
        .l()?;
    let descriptor = java.call_method(parcel, "detachFd", "()I", &[])?.i()?;
    // SAFETY: a descriptor that is detached is open, and ours to close.
    #[allow(unsafe_code)]
    Ok(unsafe { File::from_raw_fd(descriptor) })
}
