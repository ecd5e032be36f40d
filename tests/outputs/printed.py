"""Reads a report as a reviewer does: the printed text, and a pocket calculator."""

import ast
import math
import operator
import re
from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

import pytest

_OPERATORS = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_NAMES = {"min": min, "max": max, "abs": abs, **vars(math), "atan": lambda slope: math.degrees(math.atan(slope))}
_VOID = ("img", "br", "meta")


class _Parser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.tree = TreeBuilder()

    def handle_starttag(self, tag, attrs):
        self.tree.start(tag, dict(attrs))
        if tag == "sup":
            self.tree.data("**(")
        if tag in _VOID:
            self.tree.end(tag)

    def handle_endtag(self, tag):
        if tag == "sup":
            self.tree.data(")")
        assert self.tree.end(tag).tag == tag

    def handle_data(self, data):
        self.tree.data(data)


def parsed(html):
    parser = _Parser()
    parser.feed(html)
    return parser.tree.close()


def text(element):
    return "".join(element.itertext())


def by_id(page, name):
    return page.find(f".//*[@id='{name}']")


def rows(element):
    return [[text(cell) for cell in row] for row in element.iter("tr") if row[0].tag == "td"]


def calculated(formula):
    for sign, spelling in (("·", "*"), ("−", "-"), ("π", "pi"), ("√", "sqrt"), ("∞", "inf")):
        formula = formula.replace(sign, spelling)
    return _value(ast.parse(re.sub(r"(-?[\d.]+)°", r"radians(\1)", formula).strip(), mode="eval").body)


def amount(printed):
    """The number of "F = 12 N" or "12 N"; None where it is unknown."""
    digits = printed.rpartition(" = ")[2].partition("\xa0")[0].rstrip("°")
    return None if digits == "?" else calculated(digits)


def near(expected):
    """Equal to what five digits show."""
    return None if expected is None else pytest.approx(expected, rel=1e-4)


def _value(node):
    match node:
        case ast.Constant():
            return node.value
        case ast.Name():
            return _NAMES[node.id]
        case ast.UnaryOp(op=ast.USub()):
            return -_value(node.operand)
        case ast.BinOp():
            return _OPERATORS[type(node.op)](_value(node.left), _value(node.right))
        case ast.Call():
            return _value(node.func)(*map(_value, node.args))
    raise AssertionError(f"not arithmetic: {ast.unparse(node)}")
