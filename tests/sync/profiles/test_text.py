import codecs

import pytest

from fireground_sync.text.decoding import decode_text

TEXT = "Peña Blanca\nChief\u2019s 1¾\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_the_editor_does_not_change_the_text(encoding, line_end):
    assert decode_text(TEXT.replace("\n", line_end).encode(encoding)) == TEXT


def test_one_byte_in_a_code_page_does_not_garble_the_rest():
    data = codecs.BOM_UTF8 + "Nguyễn, ".encode() + "Peña\n".encode("cp1252")
    assert decode_text(data) == "Nguyễn, Peña\n"


def test_a_file_cut_inside_a_character_still_reads():
    assert decode_text("E1\nE2".encode("utf-16")[:-1]) == "E1\nE\ufffd"
