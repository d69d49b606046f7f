"""An open book in the hands of a stand-in for a sync client, which copies and replaces its one file."""

import json
import os
import shutil
import signal
import subprocess

from case import Case
from driver import wait_for

THREE = ["Harbour Jazz", "Mill Lane", "Émile <b>&</b>"]


class SyncedTest(Case):
    def names(self, book):
        return [each["name"] for each in json.loads(self.command("export", "customers", "--format", "json", book=book))]

    def upload(self, name):
        shutil.copy(self.folder / "book.db", self.folder / name)

    def download(self, name):
        shutil.copy(self.folder / name, self.folder / "download")
        os.replace(self.folder / "download", self.folder / "book.db")

    def part_ways(self):
        """Adds Theirs to a copy, and Ours in the window."""
        window = self.open_customers()
        self.upload("theirs.db")
        (self.folder / "file.csv").write_text("Name\nTheirs\n")
        self.command("import", "customers", "file.csv", book="theirs.db")
        window.keys("Insert")
        window.see_focus("textbox", "Name")
        window.type("Ours\n")
        window.see_rows("Customers", lambda rows: len(rows) == 4)
        return window

    def wait_until_idle(self):
        def is_copied():
            records = [json.loads(file.read_text()) for file in self.folder.rglob("record.json")]
            own = next(record for record in records if record["book"].endswith("/book.db"))
            return own["copied"] == own["latest"] and own["latest"][0] == 2

        wait_for(is_copied, "the book fall idle")

    def see_both_versions(self):
        (kept,) = (self.folder / "book.db.backups").glob("replaced-*.db")
        self.assertEqual((self.names("book.db"), self.names(kept)), ([*THREE, "Theirs"], [*THREE, "Ours"]))
        self.command("check")

    def test_while_open_a_copy_is_whole_and_a_replacement_is_shown_and_told_of(self):
        window = self.part_ways()
        self.wait_until_idle()
        self.upload("copy.db")
        self.assertEqual(self.names("copy.db"), [*THREE, "Ours"])
        self.download("theirs.db")
        window.find("dialog", "The book’s file was replaced")
        window.click("button", "OK")
        window.see_rows("Customers", lambda rows: [row[1] for row in rows] == [*THREE, "Theirs"])
        window.close()
        self.see_both_versions()

    def test_a_command_waits_until_the_window_has_let_go_of_the_old_file(self):
        window = self.part_ways()
        window.process.send_signal(signal.SIGSTOP)
        self.addCleanup(window.process.send_signal, signal.SIGCONT)
        self.download("theirs.db")
        env = {**os.environ, "XDG_STATE_HOME": str(self.folder)}
        with subprocess.Popen([self.program, "--db", "book.db", "check"], cwd=self.folder, env=env) as command:
            self.assertRaises(subprocess.TimeoutExpired, command.wait, 1)
            window.process.send_signal(signal.SIGCONT)
        self.assertEqual(command.returncode, 0)
        self.see_both_versions()

    def test_told_to_end_just_after_a_replacement_it_keeps_both(self):
        window = self.part_ways()
        self.download("theirs.db")
        window.close()
        self.assertEqual(window.process.returncode, -signal.SIGTERM)
        self.see_both_versions()

    def test_killed_and_then_replaced_it_keeps_both(self):
        window = self.part_ways()
        self.wait_until_idle()
        window.process.kill()
        window.process.wait()
        self.download("theirs.db")
        self.open(first=("dialog", "The book’s file was replaced")).close()
        self.see_both_versions()
