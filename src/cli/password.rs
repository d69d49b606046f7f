//! `greenroom password`.

use std::io::{self, IsTerminal};

use super::output::{CommandResult, print_result};
use crate::api::Api;

pub async fn run(api: &Api, remove: bool) -> CommandResult {
    if remove {
        api.set_password(None).await?;
        print_result("The password is removed. The book can now be served to this machine only.");
    } else {
        api.set_password(Some(read_password()?)).await?;
        print_result("The password is set, and everyone is signed out.");
    }
    Ok(())
}

/// Reads the new password from a prompt or from standard input. It is never an argument, since
/// other users of the machine can see those.
fn read_password() -> io::Result<String> {
    if !io::stdin().is_terminal() {
        return io::stdin().lines().next().unwrap_or(Ok(String::new()));
    }
    let password = rpassword::prompt_password("New password: ")?;
    if rpassword::prompt_password("The same again: ")? != password {
        return Err(io::Error::other("the two differ, so nothing was changed"));
    }
    Ok(password)
}
