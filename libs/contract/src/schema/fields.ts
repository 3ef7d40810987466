import { quote } from '@crossbook/problems';
import { ValidateBy, ValidateIf, ValidateNested, type ValidationArguments } from 'class-validator';
import type { Dto, Shape } from './shapes';

export interface FieldSpec {
  shape: Shape;
  required: boolean;
  description?: string;
  example?: unknown;
}

const declared = new Map<Dto, Map<string, FieldSpec>>();
const withInherited = new Map<Dto, Map<string, FieldSpec>>();

function complain({ shape }: FieldSpec, value: unknown): string {
  if (value === undefined) return `is missing. Give ${shape.expected}.`;
  if (shape.secret) return `must be ${shape.expected}.`;
  if (Array.isArray(value))
    return `must be ${shape.expected}${shape.item ? `; this one has ${value.length}` : ', not a list'}.`;
  const given = typeof value === 'object' ? 'an object' : String(value);
  return `must be ${shape.expected}, not ${typeof value === 'string' ? quote(value) : given}.`;
}

function declare(spec: FieldSpec): PropertyDecorator {
  return (prototype, key) => {
    const dto = prototype.constructor as Dto;
    declared.set(dto, (declared.get(dto) ?? new Map<string, FieldSpec>()).set(String(key), spec));
    const validator = { validate: (value: unknown) => spec.shape.accepts(value) };
    // class-validator would fill in any $property or $value in the caller's own text.
    const message = ({ value }: ValidationArguments): string => complain(spec, value).replaceAll('$', '＄');
    ValidateBy({ name: 'shape', validator }, { message })(prototype, key);
    if (!spec.required) ValidateIf((_, value) => value !== undefined && value !== null)(prototype, key);
    if ((spec.shape.item ?? spec.shape).dto) ValidateNested()(prototype, key);
  };
}

/** Declares a required field to class-validator and to the OpenAPI document. */
export function Field(shape: Shape, description?: string, example?: unknown): PropertyDecorator {
  return declare({ shape, required: true, description, example });
}

export function Optional(shape: Shape, description?: string, example?: unknown): PropertyDecorator {
  return declare({ shape, required: false, description, example });
}

/** A class's fields, inherited ones first. */
export function fieldsOf(dto: Dto): ReadonlyMap<string, FieldSpec> {
  let fields = withInherited.get(dto);
  if (!fields) {
    const parent = Object.getPrototypeOf(dto) as Dto;
    fields = new Map([...(parent.prototype ? fieldsOf(parent) : []), ...(declared.get(dto) ?? [])]);
    withInherited.set(dto, fields);
  }
  return fields;
}

export function declaredDtos(): Dto[] {
  return [...declared.keys()];
}
