"""What people expect of a desktop program: books, closing, text fields and the log."""

import shutil
import subprocess
from pathlib import Path

import pyatspi
from case import EMILE, HARBOUR, MILL, Case
from driver import below, text_of, wait_for, xdotool

FAILURE = ("heading", "The book could not be opened")


class DesktopTest(Case):
    def chooser(self):
        """The system's file chooser answers with what is in the file `answer`."""
        return self.stand_in("zenity", 'echo "$@" >asked; cat answer')

    def answer(self, name):
        (self.folder / "answer").write_text(str(self.folder / name))

    def test_books_are_made_opened_and_recalled_and_the_last_opens_next_time(self):
        window = self.open_customers(env=self.chooser())
        window.keys("Down")
        self.answer("Tours & more")
        window.keys("ctrl+shift+n")
        window.see_title("Customers – Tours & more.db – Greenroom")
        window.click("button", "Try sample data")
        window.see_text("status", "Totals", "120 customers")
        self.assertFalse((self.folder / "book.db-wal").exists())

        window.choose_from_bar(str(self.folder / "book.db"))
        window.see_rows("Customers", lambda rows: rows == [HARBOUR, MILL, EMILE])
        self.answer("Tours & more.db")
        window.choose_from_bar("Open book…")
        window.see_text("status", "Totals", "120 customers")
        window.keys("ctrl+q")
        self.assertEqual(window.process.wait(30), 0)
        window = self.open(book=None, env={"XDG_DATA_HOME": str(self.folder)})
        window.see_title("Customers – Tours & more.db – Greenroom")

    def test_a_last_book_that_is_gone_is_not_made_anew_and_another_is_offered(self):
        self.open_customers().close()
        (self.folder / "book.db").rename(self.folder / "moved.db")
        window = self.open(book=None, env={**self.chooser(), "XDG_DATA_HOME": str(self.folder)}, first=FAILURE)
        window.see_text("alert", None, "There is no book at")
        self.answer("moved.db")
        window.click("button", "Open another book…")
        window.see_rows("Customers", lambda rows: len(rows) == 3)
        self.assertFalse((self.folder / "book.db").exists())

    def test_a_damaged_book_says_why_and_is_restored_from_its_backups(self):
        self.load("customers", "Name\nFirst\n")
        self.load("customers", "Name\nSecond\n")
        with open(self.folder / "book.db", "r+b") as book:
            book.seek(100)
            book.write(b"\xaa" * 4000)
        window = self.open(first=FAILURE)
        window.see_text("alert", None, "The book is damaged")
        window.click("button", "Restore")
        # What was saved after that backup is not lost either.
        window.see_text("dialog", None, "This computer’s version is kept as")
        window.click("button", "OK")
        window.see_rows("Customers", lambda rows: [row[0] for row in rows] == ["First"])
        self.see_file("greenroom/greenroom.log", "Damaged")

    def test_the_chooser_for_a_backup_lists_books(self):
        window = self.open_customers(env=self.chooser())
        shutil.copy(self.folder / "book.db", self.folder / "copy.db")
        self.answer("copy.db")
        window.click("link", "Settings")
        window.tab_to("button", "Restore…", key="Tab")
        window.keys("Return")
        window.choose("Backup", "Another")
        window.find("button", "Choose a file").queryAction().doAction(0)
        window.see_text("dialog", None, "copy.db")
        self.see_file("asked", "*.db ")

    def test_a_chosen_pdf_is_added_and_shown_and_goes_to_the_systems_trash(self):
        home = self.folder / "home"
        home.mkdir()
        shutil.copy(Path(__file__).parent.parent / "data/contract.pdf", self.folder)
        self.answer("contract.pdf")
        window = self.open(env={**self.chooser(), "HOME": str(home), "XDG_DATA_HOME": str(home / ".local/share")})
        window.click("link", "Files")
        window.find("treeitem", "Home")
        window.click("button", "Add files")
        window.see_rows("Files", lambda rows: [row[0] for row in rows] == ["contract.pdf"])
        window.click("gridcell", within=window.row_nodes("Files")[0])
        window.find("button", "Next page")
        window.keys("Delete")
        self.see_file("home/.local/share/Trash/files/contract.pdf", "%PDF")
        self.assertFalse((home / "contract.pdf").exists())

    def test_closing_asks_about_a_form_with_changes_and_about_no_other(self):
        window = self.open_customers()
        window.keys("Insert")
        window.see_focus("textbox", "Name")
        window.type("Quay")
        wait_for(lambda: text_of(window.find("textbox", "Name")) == "Quay", "the name")
        window.ask_to_close()
        window.click("button", "Keep editing")
        self.assertEqual(text_of(window.find("textbox", "Name")), "Quay")
        window.choose_from_bar("Quit")
        window.click("button", "Discard")
        self.assertEqual((window.process.wait(30), len(self.export("customers"))), (0, 3))

        window = self.open()
        window.see_focus_in("Customers")
        window.keys("Insert")
        window.see_focus("textbox", "Name")
        window.ask_to_close()
        self.assertEqual(window.process.wait(30), 0)

    def test_a_window_that_is_closed_while_it_draws_comes_back_to_ask(self):
        window = self.open_customers()
        window.keys("Insert")
        window.see_focus("textbox", "Name")
        name = window.find("textbox", "Name")
        with subprocess.Popen(["xdotool", "type", "--delay", "10", "q" * 200]):
            wait_for(lambda: len(text_of(name)) > 20, "the typing")
            window.ask_to_close()
        window.click("button", "Discard")
        self.assertEqual(window.process.wait(30), 0)

    def test_a_text_field_has_undo_and_its_menu(self):
        window = self.open_customers()
        window.click("searchbox", "Search customers")
        window.type("mill")
        window.see_rows("Customers", lambda rows: rows == [MILL])
        window.keys("ctrl+z")
        window.see_rows("Customers", lambda rows: len(rows) == 3)
        window.keys("ctrl+shift+z")
        window.see_rows("Customers", lambda rows: rows == [MILL])

        subprocess.run(["xclip", "-selection", "clipboard"], input=b" zzz", check=True)
        window.keys("End")
        window.click("searchbox", "Search customers", button=3)
        own = list(below(window.bar))

        def paste():
            items = (node for node in below(window.application, ("grid",)) if node.getRole() == pyatspi.ROLE_MENU_ITEM)
            return next((item for item in items if item.name == "Paste" and item not in own), None)

        box = wait_for(paste, "Paste").queryComponent().getExtents(pyatspi.DESKTOP_COORDS)
        xdotool("mousemove", box.x + 20, box.y + 10, "sleep", 0.6, "click", 1)
        wait_for(lambda: "zzz" in text_of(window.find("searchbox")), "the pasted text")

    def test_help_opens_the_log_which_has_the_version(self):
        window = self.open(env=self.stand_in("xdg-open", 'cp "$1" opened'))
        window.choose_from_bar("Open the log")
        version = self.command("--version").split()[1]
        self.see_file("opened", f"the window started: version {version} on linux")
        window.keys("alt+h")
        window.keys("a")
        wait_for(lambda: any(node.name == version for node in below(window.application, ("grid",))), "the version")
