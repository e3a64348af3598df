//! The server of the live page. The page itself is in `page/src`.
//!
//! `guard` decides who may ask, `folder` which files may be touched, `api` reads each call,
//! and `session` computes what one browser tab shows.

mod api;
mod assets;
mod download;
mod folder;
mod guard;
mod screen;
mod session;

use std::io;
use std::net::{Ipv4Addr, TcpListener};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::time::Duration;

use oxhttp::model::header::{self, HeaderValue};
use oxhttp::model::{Body, Method, Request, Response, StatusCode};
use oxhttp::{ListeningServer, Server};

use crate::Error;
use api::Api;
use folder::Folder;
use guard::{Admission, Guard};

/// A browser keeps unsaved work by port, so the same one is tried first each time.
const USUAL_PORT: u16 = 8642;
const MAX_CONNECTIONS: usize = 128;
const IDLE_TIME: Duration = Duration::from_secs(120);

/// The page loads only its own files, and no other page may frame or read it.
const POLICIES: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    ),
    ("cross-origin-resource-policy", "same-origin"),
    ("referrer-policy", "same-origin"),
    ("x-content-type-options", "nosniff"),
    ("cache-control", "no-store"),
];

pub(crate) struct Page {
    /// With its token.
    pub address: String,
    /// Leads to the page once. It may stand in a command line, which other users can read.
    pub invitation: String,
    server: ListeningServer,
}

impl Page {
    /// Serves a study, or a folder with none open.
    pub fn serve(path: &Path, port: Option<u16>) -> Result<Self, Error> {
        let (folder, study) = Folder::around(path).map_err(Error::Study)?;
        let cannot_listen = |error: io::Error| {
            Error::Options(format!(
                "cannot listen on that port: {error}. Choose another with --port"
            ))
        };
        let port = match port {
            Some(port) => free(port),
            None => free(USUAL_PORT).or_else(|_| free(0)),
        }
        .map_err(cannot_listen)?;
        let guard = Guard::new(port)?;
        let (address, invitation) = (guard.address(), guard.invitation());
        let api = Api::new(folder, study);
        let server = Server::new(move |request| {
            let mut response = catch_unwind(AssertUnwindSafe(|| respond(&guard, &api, request)))
                .unwrap_or_else(|_| {
                    refusal(
                        StatusCode::INTERNAL_SERVER_ERROR,
                        "fibrecol failed on this; its terminal says where",
                    )
                });
            for (name, value) in POLICIES {
                response
                    .headers_mut()
                    .insert(name, HeaderValue::from_static(value));
            }
            response
        })
        .bind((Ipv4Addr::LOCALHOST, port))
        .with_global_timeout(IDLE_TIME)
        .with_max_concurrent_connections(MAX_CONNECTIONS)
        .spawn()
        .map_err(cannot_listen)?;
        Ok(Self {
            address,
            invitation,
            server,
        })
    }

    /// Serves until the process is ended.
    pub fn wait(self) -> Result<(), Error> {
        self.server.join().map_err(Error::Output)
    }
}

/// The port, if it is free; for 0, any that is.
fn free(port: u16) -> io::Result<u16> {
    Ok(TcpListener::bind((Ipv4Addr::LOCALHOST, port))?
        .local_addr()?
        .port())
}

fn respond(guard: &Guard, api: &Api, request: &mut Request<Body>) -> Response<Body> {
    let name = match guard.admit(request) {
        Admission::To(name) => name,
        Admission::Refused(why) => return refusal(StatusCode::FORBIDDEN, why),
        Admission::Invited => {
            let mut response = refusal(StatusCode::SEE_OTHER, "");
            let address = HeaderValue::try_from(guard.address());
            response
                .headers_mut()
                .extend(address.map(|address| (header::LOCATION, address)));
            return response;
        }
    };
    let answer = match (name.strip_prefix("api/"), request.method()) {
        (Some(call), &Method::POST) => api.answer(call, request),
        (None, &Method::GET) => {
            assets::find(&name).ok_or((StatusCode::NOT_FOUND, "there is no such file".into()))
        }
        _ => Err((
            StatusCode::METHOD_NOT_ALLOWED,
            "files take GET, and calls POST".into(),
        )),
    };
    match answer {
        Ok((kind, bytes)) => reply(StatusCode::OK, kind, bytes),
        Err((status, why)) => refusal(status, &why),
    }
}

fn refusal(status: StatusCode, why: &str) -> Response<Body> {
    reply(status, "text/plain; charset=utf-8", why.into())
}

fn reply(status: StatusCode, kind: &'static str, bytes: Vec<u8>) -> Response<Body> {
    let mut response = Response::new(bytes.into());
    *response.status_mut() = status;
    response
        .headers_mut()
        .insert(header::CONTENT_TYPE, HeaderValue::from_static(kind));
    response
}
