//! The grammar of sentences and of whole texts.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::frames::AFTER_A_NAME;
use super::parser::{Parsed, Parser};
use super::words::Word;
use super::{Document, Statement, Token};
use crate::logic::{Characteristic, ConceptId, Kind, Operands, Role, Sentence};

enum Reading<'a> {
    Certain(Sentence),
    /// Only names, which are roles if one of them is used as a role anywhere in the text.
    Names(Token, Vec<Word<'a>>),
}

struct Draft<'a> {
    reading: Reading<'a>,
    is_goal: bool,
    bytes: Range<usize>,
    places: Vec<(ConceptId, Range<usize>)>,
}

impl<'a> Parser<'a> {
    pub fn document(mut self) -> Parsed<Document> {
        let drafts = self.drafts()?;
        let role_words = self.role_words(&drafts);
        let mut line = 1;
        let mut counted = 0;
        for Draft { reading, is_goal, bytes, places } in drafts {
            let sentence = match reading {
                Reading::Certain(sentence) => sentence,
                Reading::Names(relation, words) if role_words.contains(&*words[0].text) => {
                    self.warn_of_classes_among(&words);
                    let roles = words.iter().map(|word| self.role_called(word));
                    role_sentence(relation, roles.collect::<Parsed<_>>()?)
                }
                Reading::Names(relation, words) => {
                    class_sentence(relation, words.iter().map(|word| self.class(word)).collect::<Parsed<_>>()?)
                }
            };
            self.check_sorts(&sentence, bytes.clone())?;
            line += self.text[counted..bytes.start].bytes().filter(|&byte| byte == b'\n').count() as u32;
            counted = bytes.start;
            let list = if is_goal { &mut self.document.goals } else { &mut self.document.axioms };
            list.push(Statement { sentence, line, bytes, places });
        }
        Ok(self.document)
    }

    fn drafts(&mut self) -> Parsed<Vec<Draft<'a>>> {
        let mut drafts = Vec::new();
        let mut open_list = None;
        loop {
            while [Token::Newline, Token::Comma, Token::Semicolon].into_iter().any(|separator| self.eat(separator)) {}
            // A list may have a name, as in `T = { … }` or `T := { … }`.
            let name_length = match (self.ahead(1), self.ahead(2)) {
                (Token::Equivalent, _) if self.is_name(0) => 2,
                (Token::Colon, Token::Equivalent) if self.is_name(0) => 3,
                _ => 0,
            };
            if self.data_declaration()? {
                continue;
            }
            match (self.peek(), &open_list) {
                (Token::End, None) => return Ok(drafts),
                (Token::End, Some(brace)) => {
                    return Err(self.error_at(Range::clone(brace), "this brace is never closed"));
                }
                (Token::CloseBrace, Some(_)) => {
                    self.position += 1;
                    self.eat(Token::Dot);
                    open_list = None;
                }
                (_, None) if self.opens_list(name_length) => {
                    self.position += name_length;
                    open_list = Some(self.bytes());
                    self.position += 1;
                }
                _ => {
                    let is_goal = self.eat(Token::Goal);
                    let start = self.bytes().start;
                    let reading = self.sentence()?;
                    let places = std::mem::take(&mut self.places);
                    drafts.push(Draft { reading, is_goal, bytes: self.since(start), places });
                    if self.peek() == Token::Dot && self.ends_sentence(1) {
                        self.position += 1;
                    }
                    if !self.ends_sentence(0) || self.peek() == Token::CloseBrace && open_list.is_none() {
                        return Err(self.unexpected("the end of the sentence"));
                    }
                }
            }
        }
    }

    fn ends_sentence(&self, offset: usize) -> bool {
        matches!(self.ahead(offset), Token::Newline | Token::Comma | Token::Semicolon | Token::CloseBrace | Token::End)
    }

    /// Whether a brace wraps axioms rather than individuals.
    fn opens_list(&self, offset: usize) -> bool {
        let mut members = (offset + 1..).step_by(2).take_while(|&member| self.is_name(member));
        let last = members.find(|&member| self.ahead(member + 1) != Token::Comma);
        self.ahead(offset) == Token::OpenBrace
            && !last.is_some_and(|last| {
                self.ahead(last + 1) == Token::CloseBrace && (offset > 0 || !self.ends_sentence(last + 2))
            })
    }

    fn sentence(&mut self) -> Parsed<Reading<'a>> {
        self.split_assertion();
        let relation = self.ahead(1);
        let name_count =
            (0..).take_while(|n| self.is_name(2 * n) && (*n == 0 || self.ahead(2 * n - 1) == relation)).count();
        let is_relation =
            relation == Token::Included && name_count == 2 || relation == Token::Equivalent && name_count >= 2;
        if is_relation
            && self.ends_sentence(2 * name_count - 1 + usize::from(self.ahead(2 * name_count - 1) == Token::Dot))
        {
            return Ok(Reading::Names(relation, self.list(relation, |parser| parser.word("a name"))?));
        }
        self.certain_sentence().map(Reading::Certain)
    }

    /// `a:C` looks like the name `GO:0005634`, but is an assertion where the sentence has no other relation.
    fn split_assertion(&mut self) {
        let bytes = self.bytes();
        let (Token::Word, Some(colon)) = (self.peek(), self.written().find(':')) else { return };
        let mut has_relation = colon == 0 || self.ahead(1) == Token::Open || self.is_word(1, AFTER_A_NAME);
        let mut depth = 0;
        for offset in 1.. {
            match self.ahead(offset) {
                Token::Included | Token::Equivalent | Token::Colon => has_relation = true,
                Token::Word if self.is_word(offset, &["subpropertyof", "disjointwith"]) => has_relation = true,
                Token::OpenBrace => depth += 1,
                Token::CloseBrace | Token::Comma if depth > 0 => {
                    depth -= usize::from(self.ahead(offset) == Token::CloseBrace)
                }
                _ if self.ends_sentence(offset) => break,
                _ => {}
            }
        }
        if !has_relation {
            let colon = bytes.start + colon;
            let after =
                super::Lexer::new(&self.text[colon + 1..bytes.end]).next().map_or(Token::Word, |(token, _)| token);
            let parts =
                [(Token::Word, bytes.start..colon), (Token::Colon, colon..colon + 1), (after, colon + 1..bytes.end)];
            // The tokens behind the cursor are spent, so their room can be used without moving the rest.
            if self.position < 2 {
                self.tokens.splice(0..0, parts[..2].iter().cloned());
                self.position += 2;
            }
            self.position -= 2;
            self.tokens[self.position..][..3].clone_from_slice(&parts);
        }
    }

    fn certain_sentence(&mut self) -> Parsed<Sentence> {
        if self.is_functional_axiom() {
            return self.functional_axiom();
        }
        if let Some(sentence) = self.call()? {
            return Ok(sentence);
        }
        if self.peek() == Token::Open && self.is_name(1) && self.ahead(2) == Token::Comma {
            self.position += 1;
            let subject = self.individual()?;
            self.position += 1;
            let object = self.individual()?;
            self.expect(Token::Close, "a closing parenthesis")?;
            self.expect(Token::Colon, "a colon and a role")?;
            return Ok(Sentence::Related(subject, object, self.role()?));
        }
        if let Some(sentence) = self.frame()? {
            return Ok(sentence);
        }
        if self.is_name(0) && self.ahead(1) == Token::Colon {
            let individual = self.individual()?;
            self.position += 1;
            return Ok(Sentence::Instance(individual, self.concept()?));
        }
        let has_keyword = self.role_length(1).is_some_and(|length| {
            matches!(self.ahead(1 + length), Token::Included | Token::Equivalent | Token::Compose)
                || self.is_word(1 + length, &["o", "subpropertyof"])
        });
        if has_keyword && self.eat_word(&["role"]) || self.is_about_roles() {
            return self.role_axiom();
        }
        let left = self.concept()?;
        if self.eat(Token::Open) {
            let individual = self.individual()?;
            return self.expect(Token::Close, "a closing parenthesis").map(|()| Sentence::Instance(individual, left));
        }
        if self.eat_word(&["disjointwith"]) {
            return Ok(Sentence::Disjoint(self.distinct_from(left, Self::concept)?));
        }
        if self.is_word(0, &["disjointunionof"]) {
            self.frame_word();
            return Ok(Sentence::DisjointUnion(left, self.distinct_operands(Self::concept)?));
        }
        if self.eat(Token::Equivalent) {
            return Ok(class_sentence(
                Token::Equivalent,
                [vec![left], self.list(Token::Equivalent, Self::concept)?].concat(),
            ));
        }
        self.expect(Token::Included, "⊑ or ≡")?;
        Ok(Sentence::Inclusion(left, self.concept()?))
    }

    /// Whether a chain or an inverse shows that the sentence is about roles.
    fn is_about_roles(&self) -> bool {
        self.role_length(0).is_some_and(|left| {
            self.ahead(left) == Token::Compose
                || self.is_word(left, &["o", "subpropertyof"]) && self.role_length(left + 1).is_some()
                || matches!(self.ahead(left), Token::Included | Token::Equivalent)
                    && self
                        .role_length(left + 1)
                        .is_some_and(|right| left + right > 2 && self.ends_sentence(left + 1 + right))
        })
    }

    fn role_axiom(&mut self) -> Parsed<Sentence> {
        let mut roles = vec![self.role()?];
        if self.eat(Token::Equivalent) {
            roles.extend(self.list(Token::Equivalent, Self::role)?);
            return Ok(role_sentence(Token::Equivalent, roles));
        }
        while self.eat(Token::Compose) || self.eat_word(&["o"]) {
            roles.push(self.role()?);
        }
        if !self.eat_word(&["subpropertyof"]) {
            self.expect(Token::Included, "⊑")?;
        }
        roles.push(self.role()?);
        Ok(role_sentence(Token::Included, roles))
    }

    /// Data properties lead to values, so only some role axioms can be about them.
    fn check_sorts(&self, sentence: &Sentence, bytes: Range<usize>) -> Parsed<()> {
        let is_fit = match sentence {
            _ if !sentence.roles().any(Role::is_data) => true,
            Sentence::RoleInclusion(path, _) if path.len() > 1 => false,
            Sentence::RoleInclusion(..) | Sentence::RoleEquivalence(_) | Sentence::RoleDisjoint(_) => {
                sentence.roles().all(|role| role.is_data() && !role.is_inverse())
            }
            Sentence::Characteristic(characteristic, _) => *characteristic == Characteristic::Functional,
            _ => matches!(sentence, Sentence::Domain(..) | Sentence::Range(..) | Sentence::Key(..)),
        };
        if is_fit {
            return Ok(());
        }
        let error = self.error_at(bytes, "a data property cannot stand here");
        Err(error.hint("it can be functional, have a domain and a range, and be related to other data properties"))
    }

    fn warn_of_classes_among(&mut self, roles: &[Word]) {
        let is_class = |word: &&Word| !self.meanings(Kind::Class, word).is_empty();
        if self.document.warnings.is_empty()
            && let Some(class) = roles.iter().find(is_class)
        {
            let written = &self.text[class.bytes.clone()];
            let message = format!("{written} is a class elsewhere, but a role here, since it is related to one");
            let hint = format!("for the class, write ({written}); a class and a role should not share a name");
            self.document.warnings.push(self.error_at(class.bytes.clone(), message).hint(hint));
        }
    }

    /// The words that are roles because an axiom relates them to one. Known classes stay classes.
    fn role_words(&self, drafts: &[Draft]) -> FxHashSet<String> {
        let is = |kind, word: &Word| !self.meanings(kind, word).is_empty();
        let groups = drafts.iter().filter_map(|draft| match &draft.reading {
            Reading::Names(_, words) if !words.iter().all(|word| is(Kind::Class, word)) => Some(words),
            _ => None,
        });
        let groups: Vec<_> = groups.collect();
        let mut pending: Vec<&Word> = groups
            .iter()
            .copied()
            .flatten()
            .filter(|word| is(Kind::Role, word) || is(Kind::DataProperty, word))
            .collect();
        if pending.is_empty() {
            return FxHashSet::default();
        }
        let mut neighbours: FxHashMap<&str, Vec<&[Word]>> = FxHashMap::default();
        for words in groups {
            for word in words {
                neighbours.entry(&word.text).or_default().push(words);
            }
        }
        let mut roles = FxHashSet::default();
        while let Some(word) = pending.pop() {
            roles.insert(word.text.to_string());
            pending.extend(neighbours.remove(&*word.text).into_iter().flatten().flatten());
        }
        roles
    }
}

fn class_sentence(relation: Token, sides: Vec<ConceptId>) -> Sentence {
    match (relation, &sides[..]) {
        (Token::Included, &[sub, sup]) => Sentence::Inclusion(sub, sup),
        _ => Sentence::Equivalence(Operands::new(sides)),
    }
}

fn role_sentence(relation: Token, roles: Vec<Role>) -> Sentence {
    match (relation, &roles[..]) {
        (Token::Included, [chain @ .., sup]) => Sentence::RoleInclusion(chain.into(), *sup),
        _ => Sentence::RoleEquivalence(Operands::new(roles)),
    }
}
