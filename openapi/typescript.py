"""Turns msgspec types into TypeScript: interfaces, and readers that check as msgspec does.

Readers are plain generated code because the app loads 20,000 events through them at start, within
a 100 kB bundle and a content security policy that forbids compiling validators at run time.
"""

import json
from typing import Any

import msgspec
from msgspec import inspect as shapes


class Module:
    """Collects the declarations of one generated file."""

    def __init__(self, *, optional_defaults: bool = False, imported: "Module | None" = None):
        self.optional_defaults = optional_defaults  # the sender may leave out a default
        self.imported = imported
        self.interfaces: dict[str, str] = {}
        self.readers: dict[str, str] = {}
        self.borrowed: set[str] = set()

    def name(self, annotation: Any) -> str:
        return self._type(shapes.type_info(annotation))

    def reader(self, annotation: Any) -> str:
        return self._reader(shapes.type_info(annotation))

    def _type(self, shape: shapes.Type) -> str:
        match shape:
            case shapes.Metadata():
                return self._type(shape.type)
            case shapes.StructType():
                return self._interface(shape)
            case shapes.UnionType():
                return " | ".join(map(self._type, shape.types))
            case shapes.LiteralType():
                return " | ".join(map(json.dumps, shape.values))
            case shapes.ListType() | shapes.VarTupleType():
                return f"Array<{self._type(shape.item_type)}>"
            case shapes.TupleType():
                return f"[{', '.join(map(self._type, shape.item_types))}]"
            case shapes.DictType():
                return f"Record<string, {self._type(shape.value_type)}>"
        return _SCALARS[type(shape)]

    def _interface(self, shape: shapes.StructType) -> str:
        name = shape.cls.__name__
        if self.imported and name in self.imported.interfaces:
            self.borrowed.add(name)
        elif name not in self.interfaces:
            self.interfaces[name] = ""
            lines = [f"  {shape.tag_field}: {json.dumps(shape.tag)};"] if shape.tag else []
            for field in shape.fields:
                mark = "?" if self.optional_defaults and not field.required else ""
                lines.append(f"  {field.encode_name}{mark}: {self._type(field.type)};")
            self.interfaces[name] = "\n".join([f"export interface {name} {{", *lines, "}"])
        return name

    def _reader(self, shape: shapes.Type) -> str:
        """An expression for a function from an unknown value to a checked one."""
        match shape:
            case shapes.StructType():
                return self._struct_reader(shape)
            case shapes.UnionType(types=(inner, shapes.NoneType()) | (shapes.NoneType(), inner)):
                return self._shared(f"check.nullable({self._reader(inner)})")
            case shapes.LiteralType():
                return self._shared(f"check.oneOf({json.dumps(shape.values)} as const)")
            case shapes.ListType():
                bounds = f"{shape.min_length or 0}, {shape.max_length or 'Infinity'}"
                return self._shared(f"check.list({self._reader(shape.item_type)}, {bounds})")
            case shapes.StrType(pattern=str(pattern)):
                return self._shared(f"check.matching(/{pattern}/)")
            case shapes.StrType():
                return self._shared(f"check.text({shape.min_length or 0}, {shape.max_length})")
            case shapes.IntType():
                return self._shared(f"check.integer({shape.ge}, {shape.le})")
            case shapes.BoolType():
                return "check.flag"
            case shapes.AnyType():
                return "check.present"
        raise TypeError(f"No TypeScript reader for {shape}")

    def _shared(self, expression: str) -> str:
        for name, code in self.readers.items():
            if code == f"const {name} = {expression};":
                return name
        name = f"check{len(self.readers)}"
        self.readers[name] = f"const {name} = {expression};"
        return name

    def _struct_reader(self, shape: shapes.StructType) -> str:
        interface = self._interface(shape)
        name = f"read{interface}"
        if name not in self.readers:
            lines = [f"{shape.tag_field}: {json.dumps(shape.tag)},"] if shape.tag else []
            lines += [f"{field.encode_name}: {self._field(field)}," for field in shape.fields]
            given = "const given = " if shape.fields else ""
            self.readers[name] = "\n".join(
                [
                    f'export function {name}(value: unknown, name = "entry"): {interface} {{',
                    f"  {given}check.object(value, name);",
                    "  return {",
                    *(f"    {line}" for line in lines),
                    "  };",
                    "}",
                ]
            )
        return name

    def _field(self, field: shapes.Field) -> str:
        name = field.encode_name
        read = f'{self._reader(field.type)}(given.{name}, "{name}")'
        if field.required:
            return read
        default = field.default_factory() if callable(field.default_factory) else field.default
        return f"given.{name} === undefined ? {msgspec.json.encode(default).decode()} : {read}"


_SCALARS: dict[type[shapes.Type], str] = {
    shapes.StrType: "string",
    shapes.IntType: "number",
    shapes.FloatType: "number",
    shapes.BoolType: "boolean",
    shapes.NoneType: "null",
    shapes.AnyType: "unknown",
}
