import 'reflect-metadata';
import { catchProblem } from '@crossbook/rule-files/testing';
import {
  IsBoolean,
  IsEmail,
  IsInt,
  IsOptional,
  IsString,
  Max,
  Validate,
  ValidateNested,
  ValidatorConstraint,
} from 'class-validator';
import { Field, Optional, declaredDtos, dtoSchema, listOf, object, text, validate, validateText } from '..';

class Contact {
  @Field(text(20)) @IsEmail() email: string;
  @Optional(text()) @IsEmail({}, { message: 'Give a second address' }) copyTo?: string;
}

class Stock {
  @IsString() name: string;
  @IsOptional() @Max(5) @IsInt() count?: number;
  @IsOptional() @IsBoolean() urgent?: boolean;
  @IsOptional() @IsString({ each: true }) tags?: string[];
}

class Desk {
  @Optional(object(Contact)) head?: Contact;
  @Optional(listOf(object(Stock))) staff?: Stock[];
}

class StockNested {
  @ValidateNested() owner: Stock;
}

class Named {
  @Field(text(8)) name: string;
}

class NamedByEmail extends Named {
  @IsEmail() override name: string;
}

test.each([
  [Contact, { email: 'not an email' }, 'email must be an email.'],
  [Contact, {}, 'email is missing. Give text of 1 to 20 characters.'],
  [Contact, { email: 'a@example.com', copyTo: 'b' }, 'copyTo: Give a second address.'],
  [Stock, {}, 'name must be a string.'],
  [Stock, { name: 'a', count: 6 }, 'count must not be greater than 5.'],
  [Stock, { name: 'a', cuont: 1 }, 'cuont is not a known field. Did you mean count?'],
  [Desk, { head: { email: 'no' } }, 'head.email must be an email.'],
  [Desk, { staff: [{ name: 'a' }, { name: 1 }] }, 'staff[1].name must be a string.'],
  [StockNested, { owner: {} }, 'owner.name must be a string.'],
  [StockNested, { owner: [] }, 'owner must be an object, not a list.'],
  [StockNested, {}, 'owner is missing. Give an object.'],
  [NamedByEmail, { name: 'a' }, 'name must be an email.'],
  [NamedByEmail, { name: 'a@example.com' }, 'name must be text of 1 to 8 characters, not "a@example.com".'],
])('%p refuses %j', (dto, body, detail) => {
  expect(catchProblem(() => validate(dto, body))).toMatchObject({ status: 400, detail });
});

test('valid input comes back whole', () => {
  const desk = { head: { email: 'a@example.com' }, staff: Array(50).fill({ name: 'a', tags: ['b'] }) };
  expect(validate(Desk, desk)).toStrictEqual(desk);
});

test('a query string gives numbers and booleans, which are then checked', () => {
  expect(validateText(Stock, { name: '1', count: '2', urgent: 'true' })).toEqual({ name: '1', count: 2, urgent: true });
  expect(catchProblem(() => validateText(Stock, { name: 'a', count: '6' })).field).toBe('count');
});

test('the same decorators describe the class in OpenAPI', () => {
  class NeverValidated {
    @IsString() name: string;
  }
  expect(declaredDtos()).toContain(NeverValidated);
  expect(dtoSchema(Contact).properties.email).toEqual({ type: 'string', minLength: 1, maxLength: 20, format: 'email' });
  expect(dtoSchema(Stock)).toEqual({
    type: 'object',
    properties: {
      name: { type: 'string' },
      count: { type: 'integer', maximum: 5 },
      urgent: { type: 'boolean' },
      tags: { type: 'array', items: { type: 'string' } },
    },
    required: ['name'],
  });
});

test('a decorator that cannot be enforced is an error, never a pass', () => {
  @ValidatorConstraint({ async: true })
  class IsUnused {
    validate = async () => false;
  }
  class Later {
    @Validate(IsUnused) name: string;
  }
  class UntypedList {
    @ValidateNested({ each: true }) staff: Stock[];
  }
  expect(() => validate(Later, { name: 'a' })).toThrow('Later.name has an asynchronous validator');
  expect(() => validate(UntypedList, { staff: [] })).toThrow('@Field(listOf(object(Class)))');
});
