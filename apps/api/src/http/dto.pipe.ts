import { validate, validateText, type Dto } from '@crossbook/contract';
import type { ArgumentMetadata, PipeTransform } from '@nestjs/common';

const NOT_DTOS: unknown[] = [undefined, Object, String, Number, Boolean];

/** Validates every body, query and set of path parameters whose type is a class. */
export class DtoPipe implements PipeTransform {
  transform(value: unknown, { type, metatype }: ArgumentMetadata): unknown {
    if (type === 'custom' || NOT_DTOS.includes(metatype)) return value;
    if (type === 'body') return validate(metatype as Dto, value);
    return validateText(metatype as Dto, value as Record<string, unknown>);
  }
}
