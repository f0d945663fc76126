using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace EtcsSpecs.Mutation;

/// <summary>Rewrites one file so that it holds every mistake that would compile, each behind its switch.</summary>
internal sealed partial class Planter(SemanticModel model, List<Mistake> mistakes) : CSharpSyntaxRewriter
{
    private const string Board = "global::EtcsSpecs.Mutation.Switchboard";

    private static readonly Dictionary<string, string> Opposites = new[]
    {
        ("<", ">="), (">", "<="), ("==", "!="), ("+", "-"), ("&&", "||"), ("Min", "Max"), ("MinBy", "MaxBy"),
        ("MinSafe", "MaxSafe"),
    }.SelectMany(pair => new[] { pair, (pair.Item2, pair.Item1) }).ToDictionary();

    private readonly Dictionary<string, int> seen = [];

    public override SyntaxNode? VisitBinaryExpression(BinaryExpressionSyntax node)
    {
        var inner = (BinaryExpressionSyntax)base.VisitBinaryExpression(node)!;
        var sign = node.OperatorToken;
        if (!Opposites.TryGetValue(sign.Text, out var other))
        {
            return inner;
        }

        var change = $"{other} for {sign.Text} in {Tail(node.Left)} {sign.Text} {Head(node.Right)}";
        if (sign.Text is not ("&&" or "||"))
        {
            return Either(node, inner, $"({node.Left}) {other} ({node.Right})", sign, change);
        }

        var isOr = sign.Text == "||" ? "true" : "false";
        return LendsVariable(node.Left) || LendsVariable(node.Right)
            ? inner
            : ParseExpression($"({Board}.Settled({Add(node, sign, change)}, {isOr}, {inner.Left}) ?? ({inner.Right}))");
    }

    public override SyntaxNode? VisitPrefixUnaryExpression(PrefixUnaryExpressionSyntax node)
    {
        var inner = base.VisitPrefixUnaryExpression(node)!;
        return node.IsKind(SyntaxKind.UnaryMinusExpression)
            ? Either(node, inner, $"{node.Operand}", node.OperatorToken, $"no - in {Head(node)}")
            : inner;
    }

    public override SyntaxNode? VisitMemberAccessExpression(MemberAccessExpressionSyntax node) =>
        node.Parent is InvocationExpressionSyntax
            ? base.VisitMemberAccessExpression(node)
            : Renamed(node, base.VisitMemberAccessExpression(node)!, node);

    public override SyntaxNode? VisitInvocationExpression(InvocationExpressionSyntax node) =>
        node.Expression is MemberAccessExpressionSyntax member
            ? Renamed(node, base.VisitInvocationExpression(node)!, member)
            : base.VisitInvocationExpression(node);

    public override SyntaxNode? VisitExpressionStatement(ExpressionStatementSyntax node)
    {
        var inner = (ExpressionStatementSyntax)base.VisitExpressionStatement(node)!;
        return Removable(node.Expression, inner.Expression) ?? (SyntaxNode)inner;
    }

    public override SyntaxNode? VisitMethodDeclaration(MethodDeclarationSyntax node)
    {
        var inner = (MethodDeclarationSyntax)base.VisitMethodDeclaration(node)!;
        return node is { ExpressionBody: { } body, ReturnType: PredefinedTypeSyntax { Keyword.Text: "void" } }
            && Removable(body.Expression, inner.ExpressionBody!.Expression) is { } block
                ? inner.WithExpressionBody(null).WithSemicolonToken(default).WithBody(block)
                : inner;
    }

    private static string Text(SyntaxNode node) => Blanks().Replace(node.ToString(), " ");

    private static string Head(SyntaxNode node) => Text(node) is { Length: > 60 } text ? $"{text[..59]}…" : Text(node);

    private static string Tail(SyntaxNode node) => Text(node) is { Length: > 40 } text ? $"…{text[^39..]}" : Text(node);

    [GeneratedRegex(@"(\s|//.*)+")]
    private static partial Regex Blanks();

    private static IEnumerable<string> Declared(SyntaxNode node) =>
        node.DescendantNodes(inner => inner is not LambdaExpressionSyntax)
            .OfType<SingleVariableDesignationSyntax>().Select(variable => variable.Identifier.Text);

    // With the other operator such a variable would be unassigned where it is used.
    private static bool LendsVariable(ExpressionSyntax side) =>
        Declared(side).Any(variable => side.FirstAncestorOrSelf<MemberDeclarationSyntax>()!.DescendantNodes()
            .OfType<IdentifierNameSyntax>().Any(name => name.Identifier.Text == variable && !side.Span.Contains(name.Span)));

    private static string MemberOf(SyntaxNode node) => node.Ancestors().Select(outer => outer switch
    {
        MethodDeclarationSyntax method => method.Identifier.Text,
        PropertyDeclarationSyntax property => property.Identifier.Text,
        FieldDeclarationSyntax field => field.Declaration.Variables[0].Identifier.Text,
        BaseTypeDeclarationSyntax type => type.Identifier.Text,
        _ => null,
    }).First(name => name is not null)!;

    private SyntaxNode Renamed(ExpressionSyntax node, SyntaxNode inner, MemberAccessExpressionSyntax member) =>
        member.Name.Identifier is var name && Opposites.TryGetValue(name.Text, out var other)
            ? Either(node, inner, $"{node.ReplaceToken(name, Identifier(other))}", name, $"{other} for {name} in {Head(node)}")
            : inner;

    private SyntaxNode Either(ExpressionSyntax node, SyntaxNode inner, string wrong, SyntaxToken place, string change)
    {
        var type = model.GetSpeculativeTypeInfo(
            node.SpanStart, ParseExpression(wrong), SpeculativeBindingOption.BindAsExpression);
        var compiles = SymbolEqualityComparer.Default.Equals(type.Type, model.GetTypeInfo(node).Type)
            && model.GetSpeculativeSymbolInfo(node.SpanStart, ParseExpression(wrong), default).Symbol is not null;
        return compiles && !model.GetConstantValue(node).HasValue && !Declared(node).Any()
            ? ParseExpression($"({Board}.On({Add(node, place, change)}) ? ({wrong}) : ({inner}))").WithTriviaFrom(node)
            : inner;
    }

    private BlockSyntax? Removable(ExpressionSyntax node, ExpressionSyntax inner) =>
        model.AnalyzeDataFlow(node) is { } flow
        && node is not ThrowExpressionSyntax
        && !Declared(node).Any()
        && flow.AlwaysAssigned.All(flow.DefinitelyAssignedOnEntry.Contains)
            ? Block(ParseStatement($"if (!{Board}.On({Add(node, node.GetFirstToken(), $"without {Head(node)}")})) {inner};"))
            : null;

    private int Add(SyntaxNode node, SyntaxToken place, string change)
    {
        change = $"{MemberOf(node)}: {change}";
        var count = seen[change] = seen.GetValueOrDefault(change) + 1;
        var line = place.GetLocation().GetLineSpan().StartLinePosition.Line + 1;
        mistakes.Add(new(mistakes.Count, node.SyntaxTree.FilePath, line, count == 1 ? change : $"{change} #{count}"));
        return mistakes.Count - 1;
    }
}
