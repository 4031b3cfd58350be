fn main() {
    if std::env::var("TARGET").unwrap().starts_with("wasm32") {
        println!("cargo::rustc-link-arg=--no-stack-first");
        println!("cargo::rustc-link-arg=--global-base=1024");
        println!("cargo::rustc-link-arg=-zstack-size=262144");
    }
}
