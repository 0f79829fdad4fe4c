type Child = Node | string | false | null | undefined | Child[];

type Attribute = string | number | boolean | null | undefined | ((event: Event) => unknown);

export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes?: Record<string, Attribute>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag];
