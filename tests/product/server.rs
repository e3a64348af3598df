//! The guards of the live page's server. `page/tests` drives the page itself.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Stdio};

use serde_json::{Value, json};

use crate::common::{COLUMN, Desk};

/// Serves `job/s.yaml`, beside which lies `secret.csv`, outside its folder.
struct Served {
    desk: Desk,
    child: Child,
    host: String,
    token: String,
}

fn study() -> String {
    format!("{COLUMN}analyses: {{axial: {{steps: 5}}}}\n")
}

impl Served {
    fn start() -> Self {
        let desk = Desk::empty();
        desk.write("job/s.yaml", study());
        desk.write("secret.csv", "name,fc\nhidden,30\n");
        let mut command = desk.command("open job/s.yaml --no-browser --port 0");
        let mut child = command
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        let mut address = String::new();
        BufReader::new(child.stdout.take().unwrap())
            .read_line(&mut address)
            .unwrap();
        let parts: Vec<&str> = address.split('/').collect();
        let (host, token) = (parts[2].to_owned(), parts[3].to_owned());
        Self {
            desk,
            child,
            host,
            token,
        }
    }

    /// The status, and the whole response.
    fn ask(&self, line: &str, headers: &str, body: &[u8]) -> (u16, String) {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        let length = body.len();
        let head = format!(
            "{line} HTTP/1.1\r\n{headers}Content-Length: {length}\r\nConnection: close\r\n\r\n"
        );
        let head = head
            .replace("TOKEN", &self.token)
            .replace("HOST", &self.host);
        stream.write_all(&[head.as_bytes(), body].concat()).unwrap();
        let mut response = String::new();
        stream.read_to_string(&mut response).unwrap();
        (response[9..12].parse().unwrap(), response)
    }

    fn post(&self, name: &str, headers: &str, body: &[u8]) -> Value {
        let (status, response) = self.ask(
            &format!("POST /TOKEN/api/{name}"),
            &format!("Host: HOST\r\n{headers}"),
            body,
        );
        assert_eq!(status, 200, "{response}");
        serde_json::from_str(response.split_once("\r\n\r\n").unwrap().1).unwrap()
    }

    fn call(&self, name: &str, request: Value) -> Value {
        self.post(name, "", request.to_string().as_bytes())
    }

    fn run(&self, more: &str) -> Value {
        let source = json!({"name": "s.yaml", "text": study() + more});
        self.call(
            "run",
            json!({"client": "a", "source": source, "pins": [], "tab": ""}),
        )
    }

    fn save(&self, name: &str, text: &str, hash: &Value) -> Value {
        self.call(
            "save",
            json!({"source": {"name": name, "text": text}, "hash": hash}),
        )
    }

    fn upload(&self, name: &str, text: &str) -> Value {
        self.post(
            "upload",
            &format!("Table: {}\r\n", json!({"name": name})),
            text.as_bytes(),
        )
    }
}

impl Drop for Served {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

#[test]
fn only_the_page_itself_with_its_token_is_answered() {
    let served = Served::start();
    assert!(served.host.starts_with("127.0.0.1:"));
    assert_ne!(served.token, Served::start().token);
    for (line, headers, status) in [
        ("GET /TOKEN/", "Host: HOST\r\n", 200),
        (
            "POST /TOKEN/api/start",
            "Host: HOST\r\nOrigin: http://HOST\r\n",
            200,
        ),
        ("GET /TOKEN", "Host: HOST\r\n", 303),
        ("GET /", "Host: HOST\r\n", 403),
        ("GET /main.js", "Host: HOST\r\n", 403),
        ("POST /api/start", "Host: HOST\r\n", 403),
        ("POST /TOKEN0/api/start", "Host: HOST\r\n", 403),
        ("GET /TOKEN/", "Host: site.example\r\n", 403),
        (
            "POST /TOKEN/api/start",
            "Host: HOST\r\nOrigin: http://site.example\r\n",
            403,
        ),
        (
            "POST /TOKEN/api/start",
            "Host: HOST\r\nOrigin: http://127.0.0.1\r\n",
            403,
        ),
        (
            "POST /TOKEN/api/start",
            "Host: HOST\r\nOrigin: null\r\n",
            403,
        ),
        ("GET /TOKEN/api/start", "Host: HOST\r\n", 405),
        ("GET /TOKEN/../package.json", "Host: HOST\r\n", 404),
        ("GET /TOKEN/s.yaml", "Host: HOST\r\n", 404),
        ("POST /TOKEN/api/run", "Host: HOST\r\n", 400),
    ] {
        let (answered, response) = served.ask(line, headers, b"");
        assert_eq!(answered, status, "{line} {headers}");
        assert!(response.contains("frame-ancestors 'none'"));
        assert!(status != 403 || !response.contains(&served.token));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn it_listens_on_the_loopback_alone() {
    let served = Served::start();
    let port: u16 = served.host.split_once(':').unwrap().1.parse().unwrap();
    let sockets = std::fs::read_to_string("/proc/net/tcp").unwrap();
    let local = sockets
        .lines()
        .filter_map(|line| line.split_whitespace().nth(1));
    let own: Vec<_> = local
        .filter_map(|address| address.strip_suffix(&format!(":{port:04X}")))
        .collect();
    assert!(
        !own.is_empty() && own.iter().all(|&address| address == "0100007F"),
        "{own:?}"
    );
    served
        .desk
        .run(&format!("open --no-browser --port {port}"))
        .exits(2)
        .says("--port");
    served
        .desk
        .run("open none.yaml --no-browser")
        .exits(2)
        .says("none.yaml");
}

#[test]
fn files_outside_the_folder_are_neither_read_nor_written() {
    let served = Served::start();
    let desk = &served.desk;
    desk.write("other.yaml", "title: hidden");
    let mut tables = vec![
        "../secret.csv".to_owned(),
        "..\\secret.csv".to_owned(),
        desk.path("secret.csv").display().to_string(),
    ];
    let mut studies = vec![
        "../other.yaml".to_owned(),
        desk.path("other.yaml").display().to_string(),
    ];
    #[cfg(unix)]
    for (names, target, link) in [
        (&mut tables, "secret.csv", "link.csv"),
        (&mut studies, "other.yaml", "link.yaml"),
    ] {
        std::os::unix::fs::symlink(desk.path(target), desk.path("job").join(link)).unwrap();
        names.push(link.to_owned());
    }
    let before = desk.files("");
    for name in &tables {
        for key in ["cases_from: 'NAME'", "measured: {curve: 'NAME'}"] {
            let fault = served.run(&key.replace("NAME", name))["fault"].to_string();
            assert!(
                fault.contains("outside the study's folder"),
                "{name}: {fault}"
            );
        }
    }
    for name in &studies {
        assert!(
            served.call("open", json!({"name": name}))["refused"].is_string(),
            "{name}"
        );
        assert!(
            served.save(name, "x", &Value::Null)["refused"].is_string(),
            "{name}"
        );
        assert!(
            served.save(name, "x", &json!("0"))["refused"].is_string(),
            "{name}"
        );
    }
    for name in ["../new.csv", ".profile", "run.sh", "new.yaml"] {
        assert!(served.upload(name, "x")["refused"].is_string(), "{name}");
    }
    assert!(served.save("run.sh", "x", &Value::Null)["refused"].is_string());
    assert_eq!(desk.files(""), before);
}

#[test]
fn saving_and_dropping_overwrite_nothing_unseen() {
    let served = Served::start();
    let desk = &served.desk;
    let opened = || served.call("open", json!({"name": "s.yaml"}));
    let seen = opened()["hash"].clone();
    desk.write("job/s.yaml", "title: theirs\r\n");
    assert_eq!(
        served.save("s.yaml", "title: mine\n", &seen),
        json!({"hash": null})
    );
    assert!(served.save("s.yaml", "title: mine\n", &Value::Null)["refused"].is_string());
    assert_eq!(opened()["text"], "title: theirs\n");
    let saved = served.save("s.yaml", "title: mine\n", &opened()["hash"]);
    assert_eq!(saved["hash"], opened()["hash"]);
    assert_eq!(desk.read("job/s.yaml"), "title: mine\r\n");

    for (text, name) in [("1", "t.csv"), ("1", "t.csv"), ("2", "t-2.csv")] {
        assert_eq!(served.upload("t.csv", text)["name"], name);
    }
    assert_eq!(desk.read("job/t.csv"), "1");
    assert_eq!(desk.files("job").len(), 3);
}

#[test]
fn requests_past_the_limits_are_refused() {
    let served = Served::start();
    let large = vec![b' '; (64 << 20) + 1];
    assert_eq!(
        served
            .ask("POST /TOKEN/api/start", "Host: HOST\r\n", &large)
            .0,
        413
    );
    let fault = served.run("sweep: {fc: {from: 20, to: 30, count: 100001}}")["fault"].to_string();
    assert!(fault.contains("fibrecol run"), "{fault}");
    let refused = served.save("big.yaml", &"#".repeat((8 << 20) + 1), &Value::Null);
    assert!(refused["refused"].as_str().unwrap().contains("8 MB"));
    assert!(served.run("")["screen"].is_object());
}
