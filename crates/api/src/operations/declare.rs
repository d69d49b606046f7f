//! The macro that makes functions into operations.

/// Makes each function a method of `Api` with the same name, arguments and answer.
///
/// ```ignore
/// operations!(
///     /// How many records match.
///     #[operation(Read, Minute)]
///     async fn count(api: &Api, filter: Filter) -> Result<u64> {
///         Ok(api.store.count(&filter).await?)
///     }
/// );
/// ```
///
/// `#[operation(..)]` gives an [`Effect`](crate::policy::Effect) and a
/// [`TimeLimit`](crate::policy::TimeLimit). The arguments and the answer must be serialisable.
///
/// - With `local`, the method runs the function as a task. It returns a boxed future, so that the
///   function and all that it awaits are compiled in this crate, and not again in each caller's.
/// - With `remote`, the function is left out, and the method posts its arguments to the server.
///   So what only the bodies use is imported under `#[cfg(feature = "local")]`.
///
/// Call the macro once in a file, with round brackets so that rustfmt formats what is inside. It
/// also defines the file's `dispatch`, which `dispatch.rs` lists.
macro_rules! operations {
    ($(
        $(#[doc = $doc:literal])+
        #[operation($effect:ident, $time_limit:ident)]
        async fn $name:ident($api:ident: &Api $(, $argument:ident: $type:ty)* $(,)?)
            -> Result<$answer:ty> $body:block
    )*) => {
        $(
            #[cfg(feature = "local")]
            async fn $name($api: &Api, $($argument: $type),*) -> Result<$answer> $body

            impl Api {
                $(#[doc = $doc])+
                #[cfg(feature = "local")]
                pub fn $name(&self, $($argument: $type),*)
                    -> $crate::BoxFuture<'_, Result<$answer>>
                {
                    let api = self.clone();
                    let work = Box::pin(async move { $name(&api, $($argument),*).await });
                    let policy = &operations!(@policy $name, $effect, $time_limit);
                    Box::pin($crate::local::run_operation(policy, work))
                }

                $(#[doc = $doc])+
                #[cfg(not(feature = "local"))]
                pub async fn $name(&self, $($argument: $type),*) -> Result<$answer> {
                    let policy = &operations!(@policy $name, $effect, $time_limit);
                    self.call(policy, ($($argument,)*)).await
                }
            }
        )*

        /// Starts the operation with this name from a request's JSON, if this file declares it.
        #[cfg(feature = "local")]
        pub(super) fn dispatch<'a>(api: &'a Api, name: &'a str, body: &'a [u8])
            -> Option<$crate::BoxFuture<'a, Result<Vec<u8>>>>
        {
            match name {
                $(stringify!($name) => Some(Box::pin(async move {
                    let (api, ($($argument,)*)) = api.read_call(name, body)?;
                    let answer = api.$name($($argument),*).await?;
                    serde_json::to_vec(&answer).map_err($crate::Error::malformed)
                })),)*
                _ => None,
            }
        }
    };

    (@policy $name:ident, $effect:ident, $time_limit:ident) => {
        $crate::policy::Policy {
            name: stringify!($name),
            effect: $crate::policy::Effect::$effect,
            time_limit: $crate::policy::TimeLimit::$time_limit,
        }
    };
}

pub(super) use operations;
