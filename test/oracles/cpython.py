"""Answers questions about str with this interpreter. cpython.ts asks them, in JSON."""

import builtins
import codecs
import encodings.aliases
import functools
import json
import keyword
import pkgutil
import sys
import unicodedata


class Number(int):
    """A whole JavaScript number: an int, unless only a float can take the spec."""

    def __format__(self, spec):
        try:
            return format(int(self), spec)
        except ValueError:
            return format(float(self), spec)


class Record(dict):
    """A JavaScript object, whose keys are attributes too."""

    def __getattr__(self, name):
        if name in self:
            return self[name]
        raise AttributeError(name)


def from_json(value):
    if type(value) is int:
        return Number(value)
    if type(value) is list:
        return [from_json(item) for item in value]
    if type(value) is not dict:
        return value
    [(kind, content)] = value.items()
    if kind == "int":
        return int(content, 16)
    if kind == "float":
        return float(content)
    if kind == "bytes":
        return bytes.fromhex(content)
    return {"dict": dict, "record": Record, "set": set}[kind](from_json(content))


def to_json(value):
    if isinstance(value, bytes):
        return {"bytes": value.hex()}
    if isinstance(value, dict):
        return {"dict": list(value.items())}
    return value


def with_affixes(method):
    def call(text, affix, *bounds):
        return method(text, tuple(affix) if type(affix) is list else affix, *bounds)

    return call


def encode_with(text, encoding, replacement, step):
    """Encodes with a handler that resumes `step` after the start of each error."""
    codecs.register_error("custom", lambda error: (replacement, error.start + step))
    return text.encode(encoding, "custom")


FUNCTIONS = {
    "len": builtins.len,
    "repr": builtins.repr,
    "ascii": builtins.ascii,
    "iskeyword": keyword.iskeyword,
    "startswith": with_affixes(str.startswith),
    "endswith": with_affixes(str.endswith),
    "vformat": lambda template, args, kwargs: template.format(*args, **kwargs),
    "encodeWith": encode_with,
    "namereplace": lambda text: text.encode("ascii", "namereplace").decode(),
    "linecount": lambda text: len(text.splitlines()),
}


def function_named(name):
    return FUNCTIONS.get(name) or getattr(str, name)


def outcome(name, args):
    try:
        return {"value": to_json(function_named(name)(*from_json(args)))}
    except UnicodeEncodeError as error:
        details = [error.encoding, error.start, error.end, error.reason]
        return {"error": "UnicodeEncodeError", "details": details}
    except Exception as error:
        return {"error": type(error).__name__}


def outcomes(calls):
    return [outcome(name, args) for name, *args in calls]


@functools.cache
def assigned():
    return [code for code in range(0x110000) if unicodedata.category(chr(code)) != "Cn"]


def on_each(name, before, after):
    """The result for every assigned character, set between two strings."""
    return list(map(function_named(name), each_between(before, after)))


@functools.lru_cache(maxsize=1)
def each_between(before, after):
    return [before + chr(code) + after for code in assigned()]


def code_page(encoding, end):
    """The bytes of each code point below `end`, with line feeds between them."""
    return lines_up_to(end).encode(encoding, "ignore").hex()


@functools.cache
def lines_up_to(end):
    return "\n".join(chr(code) for code in range(end) if code != 10)


def data_of(code):
    return {
        "category": unicodedata.category(chr(code)),
        "numeric": unicodedata.numeric(chr(code), None),
    }


def about():
    return {
        "version": "%d.%d" % sys.version_info[:2],
        "unicodeVersion": unicodedata.unidata_version.rsplit(".", 1)[0],
        "methods": [name for name in dir(str) if not name.startswith("_")],
        "keywords": keyword.kwlist + keyword.softkwlist,
        "codecs": [module.name for module in pkgutil.iter_modules(encodings.__path__)],
        "aliases": encodings.aliases.aliases,
    }


def answer(request):
    question, *args = json.loads(request)
    return json.dumps(globals()[question](*args))


if __name__ == "__main__" and sys.platform != "emscripten":
    print(answer(sys.stdin.buffer.read()))
