"""The manual as web pages, since Windows has no program that shows Markdown."""
import html
import re
import subprocess
from pathlib import Path

STYLE = """
body { font: 16px/1.5 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
pre { background: #8881; padding: 0.75rem; overflow-x: auto; }
table { border-collapse: collapse; }
td, th { border: 1px solid #8886; padding: 0.25rem 0.5rem; text-align: left; vertical-align: top; }
img { max-width: 100%; }
"""


def plain_text(markup: str) -> str:
    return html.unescape(re.sub(r"<[^>]*>", "", markup))


def with_anchor(heading: re.Match[str]) -> str:
    """The anchor is the one that GitHub gives, since the manual's links use those."""
    anchor = re.sub(r"[^\w\- ]", "", plain_text(heading[2]).lower()).replace(" ", "-")
    return f'<h{heading[1]} id="{anchor}">{heading[2]}</h{heading[1]}>'


def web_page(markdown: Path) -> str:
    body = subprocess.run(["cmark-gfm", "-e", "table", markdown], capture_output=True, check=True).stdout.decode()
    body = re.sub(r"<h(\d)>(.*)</h\d>", with_anchor, body)
    body = re.sub(r'(href="[\w./-]+)\.md\b', r"\1.html", body)
    title = html.escape(plain_text(body.partition("\n")[0]))
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<meta charset="utf-8">\n<meta name="color-scheme" content="light dark">\n'
        f"<title>{title}</title>\n<style>{STYLE}</style>\n{body}</html>\n"
    )
