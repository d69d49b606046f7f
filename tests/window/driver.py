"""Drives the real window: reads it through AT-SPI by role and name, and types and clicks with xdotool."""

import ctypes
import os
import subprocess
import time

import pyatspi
from gi.repository import GLib

PATIENCE = int(os.environ.get("PATIENCE", "30"))


def wait_for(look, what):
    """Returns what `look` returns as soon as that is true. The page may change while it is read."""
    deadline = time.monotonic() + PATIENCE
    while True:
        while GLib.MainContext.default().iteration(False):
            pass
        try:
            if found := look():
                return found
        except GLib.Error:
            pass
        if time.monotonic() > deadline:
            raise AssertionError(f"never saw {what() if callable(what) else what}")
        time.sleep(0.05)


def attributes(node):
    return dict(pair.split(":", 1) for pair in node.getAttributes())


def role_of(node):
    known = attributes(node)
    # WebKit takes a drop-down list for a button, and a button that opens something for a combo box.
    return {"select": "combobox", "button": known.get("xml-roles", "button")}.get(
        known.get("tag"), known.get("computed-role")
    )


def text_of(node):
    """The text in and below a node."""
    try:
        own = node.queryText().getText(0, -1)
    except NotImplementedError:
        own = "\ufffc" * node.childCount
    children = iter(node)
    parts = (f" {text_of(child)} " if c == "\ufffc" and (child := next(children, None)) else c for c in own)
    return " ".join("".join(parts).replace("\ufffc", "").split())


def below(node, roles_to_skip=()):
    for child in node:
        if child is not None:
            yield child
            if role_of(child) not in roles_to_skip:
                yield from below(child, roles_to_skip)


def xdotool(*arguments):
    return subprocess.run(["xdotool", *map(str, arguments)], check=True, capture_output=True, text=True).stdout


class Window:
    def __init__(self, program, book, folder=None, env=None, first=("navigation", "Pages")):
        self.process = subprocess.Popen(
            [program, *(["--db", book] if book else [])],
            cwd=folder,
            env={**os.environ, "GDK_BACKEND": "x11", "XDG_STATE_HOME": str(folder or ""), **(env or {})},
        )
        try:
            self.application = wait_for(self._application, "the application")
            self.find(*first)
            self.bar = next(node for node in below(self.application) if node.getRole() == pyatspi.ROLE_MENU_BAR)
            self.id = xdotool("search", "--sync", "--onlyvisible", "--pid", self.process.pid).split()[0]
            xdotool("windowfocus", "--sync", self.id)
        except BaseException:
            self.close()
            raise

    def _application(self):
        desktop = pyatspi.Registry.getDesktop(0)
        return next((app for app in desktop if app and app.get_process_id() == self.process.pid), None)

    def close(self):
        self.process.terminate()
        self.process.wait()

    def title(self):
        return xdotool("getwindowname", self.id).strip()

    def see_title(self, title):
        wait_for(lambda: self.title() == title, self.title)

    def ask_to_close(self):
        """Sends what a window manager sends for the close button."""
        x11 = ctypes.CDLL("libX11.so.6")
        x11.XOpenDisplay.restype = ctypes.c_void_p
        display = ctypes.c_void_p(x11.XOpenDisplay(None))
        protocols, delete = (x11.XInternAtom(display, name, 0) for name in (b"WM_PROTOCOLS", b"WM_DELETE_WINDOW"))
        # An XClientMessageEvent: type, serial, sent, display, window, message type, format, data.
        event = (ctypes.c_long * 24)(33, 0, 1, 0, int(self.id), protocols, 32, delete)
        x11.XSendEvent(display, ctypes.c_ulong(int(self.id)), 0, ctypes.c_long(0), event)
        x11.XCloseDisplay(display)

    def all(self, role, name=None, within=None):
        nodes = below(within or self.application, () if within else ("grid",))
        return (node for node in nodes if role_of(node) == role and name in (None, node.name))

    def find(self, role, name=None, within=None):
        return wait_for(lambda: next(self.all(role, name, within), None), f"{role} {name!r}")

    def row_nodes(self, grid):
        """The rows that are in the page, without the header and the totals."""
        return [row for row in self.all("row", within=self.find("grid", grid)) if role_of(row[0]) == "gridcell"]

    def rows(self, grid):
        """Each as the text of its cells and then what its colour means."""
        return [[text_of(cell) for cell in row] + [row.description] for row in self.row_nodes(grid)]

    def see_rows(self, grid, test):
        wait_for(lambda: test(self.rows(grid)), lambda: f"the wanted rows; they are {self.rows(grid)}")

    def see_text(self, role, name, part):
        def texts():
            return [text_of(node) for node in self.all(role, name)]

        wait_for(lambda: any(part in text for text in texts()), lambda: f"{part!r} in {texts()}")

    def gone(self, role):
        wait_for(lambda: not any(self.all(role)), f"the {role} go")

    def is_enabled(self, role, name):
        node = self.find(role, name)
        node.clearCache()
        return node.getState().contains(pyatspi.STATE_ENABLED)

    def box_of(self, node):
        """WebKit measures from the top of the page, which is under the menu bar."""
        box = node.queryComponent().getExtents(pyatspi.WINDOW_COORDS)
        box.y += self.bar.queryComponent().getExtents(pyatspi.WINDOW_COORDS).height
        return box

    def point_at(self, node):
        def at_rest():
            """A dialog slides into place, and a list of options moves as it fills."""
            before = self.box_of(node)
            time.sleep(0.15)
            box = self.box_of(node)
            return box if box.width > 0 and (box.x, box.y) == (before.x, before.y) else None

        box = wait_for(at_rest, f"{node.name!r} come to rest")
        xdotool("mousemove", "--window", self.id, box.x + box.width // 2, box.y + box.height // 2)

    def click(self, role, name=None, within=None, button=1):
        self.point_at(self.find(role, name, within))
        xdotool("click", button)

    def see_focus(self, role, name, within=None):
        def has_focus():
            return any(node.getState().contains(pyatspi.STATE_FOCUSED) for node in self.all(role, name, within))

        wait_for(has_focus, f"the focus on {role} {name!r}")

    def see_focus_in(self, grid):
        def has_focus():
            node = self.find("grid", grid)
            return any(each.getState().contains(pyatspi.STATE_FOCUSED) for each in [node, *below(node)])

        wait_for(has_focus, f"the focus in {grid}")

    def see_focus_in_calendar(self):
        def has_focus():
            days = (day for grid in self.all("grid") for day in self.all("gridcell", within=grid))
            return any(day.getState().contains(pyatspi.STATE_FOCUSED) for day in days)

        wait_for(has_focus, "the focus on a day")

    def find_text(self, role, start):
        return wait_for(lambda: next((node for node in self.all(role) if node.name.startswith(start)), None), start)

    def tab_to(self, role, name, key="shift+Tab"):
        node = self.find(role, name)

        def has_arrived():
            node.clearCache()
            if node.getState().contains(pyatspi.STATE_FOCUSED):
                return True
            self.keys(key)
            time.sleep(0.1)
            return False

        wait_for(has_arrived, f"Tab reach {role} {name!r}")

    def choose(self, name, start):
        """Picks the option of a drop-down list that starts with these letters."""
        self.find("combobox", name).queryComponent().grabFocus()
        self.see_focus("combobox", name)
        self.type(start)

    def choose_from_bar(self, name):
        item = wait_for(lambda: next((item for item in below(self.bar) if item.name == name), None), name)
        item.queryAction().doAction(0)

    def colour_of(self, node):
        """Red, green and blue as painted just inside a node's top edge."""
        box = self.box_of(node)
        pixel = ["import", "-window", self.id, "-crop", f"1x1+{box.x + 99}+{box.y + 4}", "-depth", "8", "rgb:-"]
        return tuple(subprocess.run(pixel, check=True, capture_output=True).stdout)

    def clipboard(self):
        paste = ["xclip", "-out", "-selection", "clipboard"]
        return subprocess.run(paste, check=False, capture_output=True, text=True).stdout

    def keys(self, *keys):
        xdotool("key", *keys)

    def type(self, text):
        xdotool("type", "--delay", 4, "--", text.replace("\n", "\r"))

    def resize(self, width, height):
        xdotool("windowsize", "--sync", self.id, width, height)

    def screenshot(self, path):
        subprocess.run(["import", "-window", self.id, path], check=True)
