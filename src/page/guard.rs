//! Who may ask: only one who knows the token, and in a browser only the page itself.

use std::sync::atomic::{AtomicBool, Ordering};

use oxhttp::model::header::{HOST, ORIGIN};
use oxhttp::model::{Body, Request};
use sha2::{Digest, Sha256};

use super::folder::hex;
use crate::Error;

pub enum Admission {
    /// What the address names after its token.
    To(String),
    Invited,
    Refused(&'static str),
}

pub struct Guard {
    /// Another name that resolves to this machine is how a web site would reach the server.
    hosts: [String; 2],
    /// It leads every path. A cookie would go to every other port of this machine too.
    token: String,
    invitation: String,
    is_invitation_used: AtomicBool,
}

impl Guard {
    pub fn new(port: u16) -> Result<Self, Error> {
        let secret = || {
            let mut bytes = [0; 16];
            getrandom::fill(&mut bytes)
                .map_err(|error| Error::Options(format!("cannot draw a token: {error}")))?;
            Ok::<_, Error>(hex(&bytes))
        };
        // A browser leaves out HTTP's own port.
        let port = if port == 80 {
            String::new()
        } else {
            format!(":{port}")
        };
        Ok(Self {
            hosts: ["127.0.0.1", "localhost"].map(|host| format!("{host}{port}")),
            token: secret()?,
            invitation: secret()?,
            is_invitation_used: AtomicBool::new(false),
        })
    }

    pub fn address(&self) -> String {
        format!("http://{}/{}/", self.hosts[0], self.token)
    }

    pub fn invitation(&self) -> String {
        format!("http://{}/{}/", self.hosts[0], self.invitation)
    }

    pub fn admit(&self, request: &Request<Body>) -> Admission {
        let headers = request.headers();
        let is_named = |host: &&String| {
            headers
                .get(HOST)
                .is_some_and(|named| named == host.as_str())
        };
        let Some(host) = self.hosts.iter().find(is_named) else {
            return Admission::Refused("fibrecol answers only as 127.0.0.1 or localhost.");
        };
        let own = format!("http://{host}");
        if headers
            .get_all(ORIGIN)
            .iter()
            .any(|origin| origin != own.as_str())
        {
            return Admission::Refused("fibrecol answers only its own page.");
        }
        let path = request.uri().path().trim_start_matches('/');
        // Comparing hashes takes a time that tells nothing of the secret.
        let is = |given: &str, secret: &str| Sha256::digest(given) == Sha256::digest(secret);
        match path.split_once('/') {
            Some((given, name)) if is(given, &self.token) => Admission::To(name.to_owned()),
            None if is(path, &self.token) => Admission::Invited,
            Some((given, ""))
                if is(given, &self.invitation)
                    && !self.is_invitation_used.swap(true, Ordering::Relaxed) =>
            {
                Admission::Invited
            }
            _ => Admission::Refused(
                "Use the whole address that `fibrecol open` printed. It is new at each start.",
            ),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_invitation_serves_once_and_only_to_find_the_page() {
        let guard = Guard::new(8642).unwrap();
        let ask = |address: String| {
            let request = Request::get(address).header(HOST, "127.0.0.1:8642");
            guard.admit(&request.body(Body::empty()).unwrap())
        };
        assert!(matches!(
            ask(guard.invitation() + "api/start"),
            Admission::Refused(_)
        ));
        assert!(matches!(ask(guard.invitation()), Admission::Invited));
        assert!(matches!(ask(guard.invitation()), Admission::Refused(_)));
    }
}
