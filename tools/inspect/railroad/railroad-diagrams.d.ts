declare module 'railroad-diagrams' {
  export interface Part {
    tagName: string
    attrs: Record<string, string>
    children: Part[]
    format(): Part
  }
  const railroad: {
    Diagram(...parts: Part[]): Part
    Sequence(...parts: Part[]): Part
    Choice(straight: number, ...parts: Part[]): Part
    OneOrMore(part: Part, back: Part): Part
    Terminal(text: string): Part
    NonTerminal(text: string): Part
    Comment(text: string): Part
    Skip(): Part
  }
  export default railroad
}
