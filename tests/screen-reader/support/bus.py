"""Acts on the accessibility bus as a screen reader does. Each line of input is a JSON command, and gets one line back."""

import json
import sys

import pyatspi
from gi.repository import GLib

heard = []


def descendants(node):
    for child in node:
        if child is not None:
            yield child
            yield from descendants(child)


def click(url, name):
    """Does the first action of the object with this name, in the document at this URL, if it is on the bus yet."""
    for application in pyatspi.Registry.getDesktop(0):
        application.clear_cache()
        document = next((node for node in descendants(application) if is_document_at(node, url)), None)
        for node in descendants(document or []):
            if node.name == name:
                action = node.queryAction()
                # Firefox works out actions only once it has been asked for one, and ignores any until then.
                return action.nActions > 0 and action.doAction(0)
    return False


def is_document_at(node, url):
    if node.getRole() != pyatspi.ROLE_DOCUMENT_WEB:
        return False
    # Chromium calls the attribute URI, and Firefox DocURL.
    return any(attribute.endswith(f":{url}") for attribute in node.queryDocument().getAttributes())


def on_text(event):
    if "container-live:assertive" in event.source.getAttributes():
        heard.append(event.any_data)


COMMANDS = {"click": click, "heard": lambda: heard, "forget": heard.clear}


def on_command(*_):
    line = sys.stdin.readline()
    if not line:
        pyatspi.Registry.stop()
        return False
    name, *arguments = json.loads(line)
    try:
        answer = {"value": COMMANDS[name](*arguments)}
    except Exception as error:
        answer = {"error": repr(error)}
    print(json.dumps(answer), flush=True)
    return True


pyatspi.Registry.registerEventListener(on_text, "object:text-changed:insert")
GLib.io_add_watch(sys.stdin, GLib.IO_IN | GLib.IO_HUP, on_command)
pyatspi.Registry.start(gil=False)
