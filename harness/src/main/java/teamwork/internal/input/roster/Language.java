package teamwork.internal.input.roster;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import teamwork.internal.input.table.Sheet;

/** The headings of a class list in one language. Each list holds {@linkplain #fold folded} headings, the likeliest first. */
record Language(
        List<String> fullName,
        List<String> firstName,
        List<String> lastName,
        List<String> email,
        List<String> idNumber,
        List<String> username,
        List<String> score) {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern ORNAMENT = Pattern.compile("^#_|[_:]+$");

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** A row has a language's headings in the order of this record, with a bar between two kinds. */
    static final List<Language> ALL = Stream.of(
                    "student, name, student name, full name, pupil | first name, firstname, given name, forename, name first, first, name"
                            + " | last name, lastname, surname, family name, name last, last | e-mail, e-mail address, emailaddress"
                            + " | idnumber | user name, login | score, expertise, grade",
                    "vollständiger name, schüler | vorname | nachname, familienname, name | e-mail-adresse"
                            + " | id-nummer, matrikelnummer | anmeldename, benutzername | note, punkte",
                    "nom complet, nom, étudiant, élève | prénom | nom de famille, nom | adresse de courriel, courriel, adresse e-mail"
                            + " | numéro d'identification, numéro étudiant | nom d'utilisateur | note",
                    "nombre completo, nombre, estudiante, alumno | nombre, nombres | apellido(s), apellidos, apellido"
                            + " | dirección de correo, correo electrónico, correo | número de id | nombre de usuario | nota, calificación",
                    "nome completo, nome, aluno | nome | sobrenome, apelido | endereço de email, endereço de e-mail"
                            + " | número de identificação | identificação de usuário, nome de utilizador | nota",
                    "nome e cognome, studente | nome | cognome | indirizzo email | codice identificativo, matricola | nome utente | voto",
                    "volledige naam, naam, leerling | voornaam | achternaam, naam | e-mailadres | studentnummer | gebruikersnaam | cijfer",
                    "namn, hela namnet | förnamn | efternamn | e-postadress | id-nummer | användarnamn | poäng",
                    "navn | fornavn | efternavn, etternavn | e-postadresse | id-nummer | brugernavn, brukernavn | karakter",
                    "imię i nazwisko | imię | nazwisko | adres e-mail | numer id | nazwa użytkownika | ocena",
                    "фио | имя | фамилия | адрес электронной почты | индивидуальный номер | логин | оценка",
                    "姓名, 氏名 | 名, 名字 | 姓, 姓氏 | 电子邮件地址, メールアドレス | 学号, idナンバー, idナンバ | 用户名, ユーザ名 | 成绩, 評点")
            .map(Language::ofRow)
            .toList();

    private static Language ofRow(String row) {
        List<List<String>> kinds = Stream.of(row.split("\\|"))
                .map(kind -> Stream.of(kind.split(",")).map(Language::fold).toList())
                .toList();
        return new Language(
                kinds.get(0), kinds.get(1), kinds.get(2), kinds.get(3), kinds.get(4), kinds.get(5), kinds.get(6));
    }

    /** A heading {@linkplain Sheet#tidy tidied}, and without accents, a leading # or a closing colon. */
    static String fold(String heading) {
        String plain = ACCENTS.matcher(Normalizer.normalize(Sheet.tidy(heading), Normalizer.Form.NFD))
                .replaceAll("");
        return ORNAMENT.matcher(plain.replace('’', '\'')).replaceAll("");
    }

    /** The {@linkplain #fold folded} items of a list with commas between them. */
    static Set<String> foldAll(String list) {
        return Stream.of(list.split(",")).map(Language::fold).collect(Collectors.toSet());
    }

    /** A text {@linkplain #fold folded}, with one underscore between its words and no other punctuation. */
    static String words(String text) {
        return PUNCTUATION.matcher(fold(text)).replaceAll(" ").strip().replace(' ', '_');
    }

    /** The headings of one kind in every language. */
    static List<String> inAny(Function<Language, List<String>> kind) {
        return ALL.stream().map(kind).flatMap(List::stream).toList();
    }

    Stream<String> headings() {
        return Stream.of(fullName, firstName, lastName, email, idNumber, username, score)
                .flatMap(List::stream);
    }
}
