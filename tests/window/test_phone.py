"""The `mobile` feature on Linux, where the mouse's fourth button goes back in the web view as Android's Back does."""

import os
import time

from case import CUSTOMERS, Case
from driver import Window, text_of, wait_for, xdotool


class PhoneTest(Case):
    def start(self, home):
        window = Window(os.environ["GREENROOM_PHONE"], None, self.folder, {"HOME": str(self.folder / home)})
        self.addCleanup(window.close)
        window.resize(390, 844)
        return window

    def back(self):
        # The history moves by itself after a dialog, and takes a moment.
        time.sleep(0.5)
        xdotool("click", 8)

    def test_back_closes_a_menu_asks_a_form_and_then_leaves_the_page(self):
        (self.folder / "file.csv").write_text(CUSTOMERS)
        self.command("import", "customers", "file.csv", book="app/Library/Application Support/greenroom.db")
        window = self.start("app")
        window.click("button", "Export")
        window.find("menu", "Export")
        self.back()
        window.gone("menu")

        window.click("link", "Artists")
        window.click("button", "Add artist")
        window.see_focus("textbox", "Name")
        window.type("Ada")
        wait_for(lambda: text_of(window.find("textbox", "Name")) == "Ada", "the name")
        self.back()
        window.see_text("alert", None, "Your changes are not saved")
        window.click("button", "Discard")
        window.gone("dialog")
        window.click("button", "Add artist")
        window.find("dialog")
        self.back()
        window.gone("dialog")
        window.find("heading", "Artists")
        self.back()
        window.find("heading", "Customers")
