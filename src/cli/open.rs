//! `fibrecol open`.

use super::args;
use super::output::{print, say};
use crate::Error;
use crate::page::Page;

pub(super) fn open(args: &args::Open) -> Result<(), Error> {
    let page = Page::serve(args.study.as_deref().unwrap_or(".".as_ref()), args.port)?;
    print(format_args!("{}\n", page.address))?;
    say("The page is at this address, which is yours alone. Press Ctrl-C to stop.");
    if !args.no_browser && open::that_detached(&page.invitation).is_err() {
        say("No browser could be started. Open the address in one.");
    }
    page.wait()
}
