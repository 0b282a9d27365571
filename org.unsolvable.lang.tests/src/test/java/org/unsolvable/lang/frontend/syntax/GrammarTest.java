package org.unsolvable.lang.frontend.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Injector;
import java.io.StringReader;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.parser.IParseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.unsolvable.lang.LoopStandaloneSetup;
import org.unsolvable.lang.frontend.LoopResources;
import org.unsolvable.lang.frontend.ast.ConditionVisitor;
import org.unsolvable.lang.frontend.ast.Expected;
import org.unsolvable.lang.frontend.ast.ItemVisitor;
import org.unsolvable.lang.frontend.ast.NumberVisitor;
import org.unsolvable.lang.frontend.ast.Sort;
import org.unsolvable.lang.frontend.text.Parsed;
import org.unsolvable.lang.loop.Expr;
import org.unsolvable.lang.loop.Group;
import org.unsolvable.lang.loop.Item;
import org.unsolvable.lang.loop.LoopPackage;
import org.unsolvable.lang.loop.LoopPackage.Literals;
import org.unsolvable.lang.loop.Star;
import org.unsolvable.lang.parser.antlr.LoopParser;
import org.unsolvable.lang.program.Program;
import org.unsolvable.lang.services.LoopGrammarAccess;

/** Holds the tables, visitors and token checks of the front end to the grammar, where the compiler can't. */
class GrammarTest {
    private static final Injector INJECTOR = LoopStandaloneSetup.start();
    private static final LoopGrammarAccess RULES = INJECTOR.getInstance(LoopGrammarAccess.class);
    private static final Grammar GRAMMAR = RULES.getGrammar();
    private static final LoopResources RESOURCES = INJECTOR.getInstance(LoopResources.class);

    /** A sound file with every keyword and operator at every place where the grammar has it. */
    private static final String TOUR = """
            types:
                b : Finite(0, 1); k : FiniteRange(0, 2)
            end
            b, k = 0, 1; x = Normal(0, 1)
            while (b == 0 || k != 1 or *) && !true and not False:
                invariant x == x(0)
                x = +x - -y + 2*x/3 {1/2} x²**2
                if k < 1: x = 1; y = 2
                elif k <= 1 && k > 0 && k >= 0 && True && false:
                else: x = 2; y += 3; y -= 1; y *= 2; y /= 2
                end
            end
            assume N > 0
            observe x > 0
            for i in range(1, N): y = *; continue
                assert i // 2 + i div 2 > i % 2 + i mod 2
                break
            end
            """;

    @Test
    void theParserThatIsWiredByHandNamesItsTokensAsXtextDoes() {
        assertEquals(
                INJECTOR.getInstance(LoopParser.class).getTokenDefProvider().getTokenDefMap(),
                SourceParser.standalone().getTokenDefProvider().getTokenDefMap());
    }

    @Test
    void theKeywordsAreThoseOfTheGrammar() {
        Set<String> listed = new TreeSet<>(Keywords.HARD.keySet());
        listed.addAll(Keywords.SOFT.keySet());
        assertEquals(new TreeSet<>(GrammarUtil.getAllKeywords(GRAMMAR)), listed);
    }

    @Test
    void theTourHasEveryTokenOfEveryRuleAndIsAccepted() {
        var resource = RESOURCES.load("a.loop", TOUR);
        assertEquals(List.of(), LoopResources.parse(resource).diagnostics());
        Set<AbstractElement> unused = new LinkedHashSet<>(tokensOfRules());
        ParsedModel.of(resource).getRootNode().getLeafNodes().forEach(leaf -> unused.remove(leaf.getGrammarElement()));
        assertEquals(
                List.of(),
                unused.stream()
                        .map(token -> GrammarUtil.containingRule(token).getName() + ": " + spellings(token))
                        .toList(),
                "missing from the tour");
    }

    @Test
    void eachItemHasAMethodInItsVisitor() {
        ItemVisitor<Class<?>> visitor = spy(ItemVisitor.class);
        for (Item item : oneOfEach(Item.class)) {
            assertEquals(item.eClass().getInstanceClass(), ItemVisitor.visit(item, visitor));
        }
    }

    @Test
    void eachExpressionHasASortAndAMethodInThatSortsVisitor() {
        NumberVisitor<Class<?>> numbers = spy(NumberVisitor.class);
        ConditionVisitor<Class<?>> conditions = spy(ConditionVisitor.class);
        for (Expr expr : oneOfEach(Expr.class)) {
            if (!(expr instanceof Group)) {
                Class<?> visited =
                        switch (Sort.of(expr)) {
                            case NUMBER -> NumberVisitor.visit(expr, numbers);
                            case CONDITION -> ConditionVisitor.visit(expr, conditions);
                        };
                assertEquals(expr.eClass().getInstanceClass(), visited);
            }
        }
    }

    @Test
    void eachPlaceOfAnExpressionExpectsSomething() {
        Set<Expected> expected = classes()
                .flatMap(type -> type.getEAllContainments().stream())
                .filter(feature -> Literals.EXPR.isSuperTypeOf(feature.getEReferenceType()))
                .filter(feature -> feature != Literals.GROUP__INNER)
                .map(Expected::in)
                .collect(Collectors.toSet());
        assertEquals(Set.of(Expected.values()), expected);
    }

    /** So an operator is never taken for its neighbour, and all its spellings agree. */
    @Test
    void eachOperatorHasOneMeaningOfItsOwn() {
        Map<ParserRule, String> samples = Map.of(
                RULES.getAssignmentRule(), "true: a @ b",
                RULES.getSumRule(), "a @ b == 0:",
                RULES.getProductRule(), "a @ b == b:",
                RULES.getSignedRule(), "@ a == 0:",
                RULES.getComparisonRule(), "a @ b:");
        Set<String> meanings = new HashSet<>();
        for (AbstractElement token : tokensOfRules()) {
            if (GrammarUtil.containingAssignment(token) == null
                    || !isOperator(token)
                    || Set.of(RULES.getJumpRule(), RULES.getAssumptionRule())
                            .contains(GrammarUtil.containingParserRule(token))) {
                continue;
            }
            ParserRule rule = GrammarUtil.containingParserRule(token);
            assertTrue(samples.containsKey(rule), "no sample for the operators of " + rule.getName());
            Set<String> ofSpellings = spellings(token).stream()
                    // Of the spellings of NOT_EQUAL, only one assigns.
                    .filter(spelling -> rule != RULES.getAssignmentRule()
                            || !Set.of("!=", "≠").contains(spelling))
                    .map(spelling -> meaning(samples.get(rule).replace("@", spelling)))
                    .collect(Collectors.toSet());
            assertEquals(1, ofSpellings.size(), "the meanings of " + spellings(token));
            // A word is another spelling of a sign, which the grammar lists before it.
            assertEquals(
                    !(token instanceof Keyword),
                    meanings.addAll(ofSpellings),
                    "whether " + spellings(token) + " has a meaning of its own");
        }
        assertFalse(meanings.isEmpty());
    }

    /** The token checks refuse two things more: a star that is no whole condition or value, as it is mostly a slip for '**', and a '//' that may begin a comment. */
    @ParameterizedTest
    @ValueSource(strings = {"x = a @", "x = ( @", "while @ :\nend", "invariant a @", "for i in range ( @ ) :\nend"})
    void theTokenChecksAndTheGrammarAgreeOnShortExpressions(String frame) {
        LoopParser bare = INJECTOR.getInstance(LoopParser.class);
        List<String> alphabet = alphabet();
        int accepted = 0;
        for (String phrase : phrases(alphabet, 3)) {
            String text = frame.replace("@", phrase);
            boolean passes = ScannedText.of(text).mistakes().isEmpty();
            IParseResult result = bare.parse(new StringReader(text));
            if (passes) {
                assertFalse(result.hasSyntaxErrors(), "only the grammar refuses " + text);
                accepted++;
            } else if (!result.hasSyntaxErrors() && !text.contains("//")) {
                assertFalse(
                        EcoreUtil2.eAllOfType(result.getRootASTElement(), Star.class)
                                .isEmpty(),
                        "only the token checks refuse " + text);
            }
        }
        assertTrue(accepted >= 10, "accepted " + accepted);
    }

    /** One spelling for each kind of token that can stand within a statement. */
    private static List<String> alphabet() {
        Map<TokenKind, String> byKind = new TreeMap<>();
        for (AbstractElement token : tokensOfRules()) {
            String spelling = spellings(token).get(0);
            TokenKind kind = Tokens.of(spelling).get(0).kind();
            if (!kind.isBlank()
                    && !kind.isBlockWord()
                    && kind != TokenKind.SEMICOLON
                    && !Keywords.SOFT.containsKey(spelling)) {
                byKind.putIfAbsent(kind, spelling);
            }
        }
        return List.copyOf(byKind.values());
    }

    private static List<String> phrases(List<String> alphabet, int longest) {
        List<String> phrases = new ArrayList<>(List.of(""));
        if (longest > 0) {
            for (String rest : phrases(alphabet, longest - 1)) {
                alphabet.forEach(token -> phrases.add(token + " " + rest));
            }
        }
        return phrases;
    }

    /** The keywords and the calls of terminals in the parser's rules. */
    private static List<AbstractElement> tokensOfRules() {
        return GrammarUtil.allParserRules(GRAMMAR).stream()
                .flatMap(rule -> GrammarUtil.containedAbstractElements(rule).stream())
                .filter(element -> element instanceof Keyword
                        || element instanceof RuleCall call && call.getRule() instanceof TerminalRule)
                .toList();
    }

    private static List<String> spellings(AbstractElement token) {
        if (token instanceof Keyword keyword) {
            return List.of(keyword.getValue());
        }
        var terminal = ((RuleCall) token).getRule();
        if (terminal == RULES.getIDRule()) {
            return List.of("b");
        } else if (terminal == RULES.getNUMBERRule()) {
            return List.of("2");
        }
        return EcoreUtil2.eAllOfType(terminal, Keyword.class).stream()
                .map(Keyword::getValue)
                .toList();
    }

    private static boolean isOperator(AbstractElement token) {
        return !Tokens.of(spellings(token).get(0)).get(0).kind().endsOperand()
                || token instanceof Keyword keyword && Keywords.SOFT.containsKey(keyword.getValue());
    }

    private static String meaning(String loop) {
        Parsed<Program> parsed = LoopResources.parse(RESOURCES.load("a.loop", "while " + loop + "\nend"));
        assertEquals(List.of(), parsed.diagnostics(), loop);
        return parsed.value().orElseThrow().toString().replaceAll("Span\\[[^]]*]|Identity@\\w+", "");
    }

    private static Stream<EClass> classes() {
        return EcoreUtil2.typeSelect(LoopPackage.eINSTANCE.getEClassifiers(), EClass.class).stream();
    }

    private static <T extends EObject> List<T> oneOfEach(Class<T> family) {
        return classes()
                .filter(type -> family.isAssignableFrom(type.getInstanceClass()))
                .filter(type ->
                        classes().noneMatch(other -> other.getESuperTypes().contains(type)))
                .map(type -> family.cast(EcoreUtil.create(type)))
                .toList();
    }

    /** A proxy for a visitor, which answers with the type that the chosen method takes. */
    @SuppressWarnings("unchecked")
    private static <V> V spy(Class<? super V> visitor) {
        return (V) Proxy.newProxyInstance(
                visitor.getClassLoader(),
                new Class<?>[] {visitor},
                (self, method, arguments) -> method.getParameterTypes()[0]);
    }
}
