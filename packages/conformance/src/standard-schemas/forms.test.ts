import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { FieldApi, FormApi } from "@tanstack/form-core";
import * as s from "endpoints-ts/schema";
import { createFormControl } from "react-hook-form";
import { expect, expectTypeOf, test, vi } from "vitest";

const Order = s.object({
  email: s.email(),
  due: s.dateTime(),
  lines: s.array(s.object({ qty: s.int({ minimum: 1 }) })),
  note: s.withDefault(s.string(), "none"),
});

const due = new Date("2031-01-09T10:00:00Z");
const wrong: s.Sent<typeof Order> = { email: "ada", due, lines: [{ qty: 0 }] };
const right = { email: "ada@example.com", due, lines: [{ qty: 2 }] };

test("react-hook-form shows errors by field, and submits what a receiver would get", async () => {
  const form = createFormControl({ defaultValues: wrong, resolver: standardSchemaResolver(Order) });
  const [submitted, refused] = [vi.fn(), vi.fn()];
  const submit = form.handleSubmit((order) => {
    expectTypeOf(order).toEqualTypeOf<s.Received<typeof Order>>();
    submitted(order);
  }, refused);

  await submit();
  expect(refused.mock.lastCall?.[0]).toMatchObject({
    email: { message: expect.stringContaining("an email address") },
    lines: [{ qty: { message: expect.stringContaining("1") } }],
  });
  expect(submitted).not.toHaveBeenCalled();

  form.reset(right);
  await submit();
  expect(submitted).toHaveBeenCalledExactlyOnceWith({ ...right, note: "none" });
});

test("TanStack Form shows errors by field, and submits once they are mended", async () => {
  const onSubmit = vi.fn();
  const form = new FormApi({ defaultValues: wrong, validators: { onChange: Order }, onSubmit });
  const email = new FieldApi({ form, name: "email" });
  const qty = new FieldApi({ form, name: "lines[0].qty" });
  for (const part of [form, email, qty]) part.mount();

  await form.handleSubmit();
  expect(email.state.meta.errors).toMatchObject([
    { message: expect.stringContaining("an email address") },
  ]);
  expect(qty.state.meta.errors).toMatchObject([{ path: ["lines", 0, "qty"] }]);
  expect(onSubmit).not.toHaveBeenCalled();

  email.handleChange(right.email);
  qty.handleChange(2);
  await form.handleSubmit();
  expect(onSubmit.mock.lastCall?.[0].value).toEqual(right);
});
