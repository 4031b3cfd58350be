//! Reading what was dropped from outside, folders included, and handing it to the host.

use crate::{
    core::cell::OptionCell,
    dom::{
        bindings::{FileExt, TransferExt},
        event::Event,
        listener::Listener,
        text::Text,
        value::{HostValue, OrReport, report},
    },
    protocol::manager::Manager,
};
use js_sys::Array;
use serde::Serialize;
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{
    DataTransfer, DataTransferItem, FileSystemDirectoryEntry, FileSystemDirectoryReader, FileSystemEntry,
    FileSystemFileEntry,
};

/// What `onExternalDrop` is given.
#[derive(Serialize)]
struct Payload {
    #[serde(with = "serde_wasm_bindgen::preserve")]
    files: Array,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    paths: Array,
    text: Text,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    urls: Array,
}

/// A drop whose folders are still being read. It holds a reference to itself while it waits for the browser.
struct Delivery {
    manager: Rc<Manager>,
    position: HostValue,
    payload: Payload,
    /// A stack of files, folders and directory readers. The top one is being read.
    unread: Array,
    waiting: OptionCell<(Rc<Self>, [Listener; 2])>,
}

/// Calls `onExternalDrop`: at once, unless there is a folder to read first.
pub fn deliver(manager: &Rc<Manager>, position: HostValue, transfer: &DataTransfer) {
    // A mock `DataTransfer` in a host's test may have only files, or only text.
    let extras: &TransferExt = transfer.unchecked_ref();
    let data = |format| extras.get_data(format).ok().flatten().unwrap_or_default();
    let payload =
        Payload { files: Array::new(), paths: Array::new(), text: data("text/plain"), urls: Array::new() };
    for line in data("text/uri-list").split("\n").iter().filter_map(|line| line.trim().non_empty()) {
        if !line.starts_with("#") {
            payload.urls.push(&line);
        }
    }
    let unread = entries_with_folder(extras).unwrap_or_else(|| {
        for file in transfer.files().map_or_else(Array::new, |files| Array::from(&files)).iter() {
            payload.paths.push(&file.unchecked_ref::<FileExt>().name());
            payload.files.push(&file);
        }
        Array::new()
    });
    Rc::new(Delivery { manager: manager.clone(), position, payload, unread, waiting: OptionCell::empty() })
        .read_on();
}

/// The dropped files and folders, last first, if there is a folder among them.
fn entries_with_folder(transfer: &TransferExt) -> Option<Array> {
    let (entries, mut has_folder) = (Array::new(), false);
    for item in Array::from(transfer.items()?.as_ref()).iter() {
        // A mock item has no `webkitGetAsEntry`.
        if let Ok(Some(entry)) = item.unchecked_ref::<DataTransferItem>().webkit_get_as_entry() {
            has_folder |= entry.is_directory();
            entries.push(&entry);
        }
    }
    has_folder.then(|| entries.reverse())
}

impl Delivery {
    fn read_on(self: &Rc<Self>) {
        self.waiting.clear();
        if self.manager.is_destroyed() {
            return;
        }
        let mut next = self.unread.pop();
        if next.is_undefined() {
            self.manager.host.call("onExternalDrop", &[&self.position, &HostValue::plain(&self.payload)]);
            return;
        }
        if next.unchecked_ref::<FileSystemEntry>().is_directory() {
            next = next.unchecked_ref::<FileSystemDirectoryEntry>().create_reader().into();
        }
        self.unread.push(&next);
        let listeners = [Listener::new(self, Self::on_read), Listener::new(self, Self::on_error)];
        let (read, error) = (listeners[0].function().clone(), listeners[1].function().clone());
        self.waiting.set((self.clone(), listeners));
        if next.unchecked_ref::<FileSystemEntry>().is_file() {
            next.unchecked_ref::<FileSystemFileEntry>().file_with_callback_and_callback(&read, &error);
        } else {
            let reader: &FileSystemDirectoryReader = next.unchecked_ref();
            reader.read_entries_with_callback_and_callback(&read, &error).or_report();
        }
    }

    fn on_read(self: &Rc<Self>, answer: &Event) {
        let source = self.unread.pop();
        let entries: &Array = answer.unchecked_ref();
        if !Array::is_array(answer) {
            let path = source.unchecked_ref::<FileExt>().full_path();
            self.payload.paths.push(&path.slice(1, u32::MAX));
            self.payload.files.push(answer);
        } else if entries.length() > 0 {
            // A directory reader returns entries in batches, so it is asked again until it returns none.
            self.unread.push(&source);
            for entry in entries.reverse().iter() {
                self.unread.push(&entry);
            }
        }
        self.read_on();
    }

    fn on_error(self: &Rc<Self>, error: &Event) {
        report(JsValue::from(error));
        self.unread.pop();
        self.read_on();
    }
}
