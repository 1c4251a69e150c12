package inform.model;

/** The language's two-character names for letters, such as {@code :u} in the escape {@code @:u}. */
public final class Accents {
    /** Each accent code followed by the letter that it stands for. */
    private static final String ACCENTS = ":aä:eë:iï:oö:uü:yÿ:AÄ:EË:IÏ:OÖ:UÜ"
            + "'aá'eé'ií'oó'uú'yý'AÁ'EÉ'IÍ'OÓ'UÚ'YÝ"
            + "`aà`eè`iì`oò`uù`AÀ`EÈ`IÌ`OÒ`UÙ"
            + "^aâ^eê^iî^oô^uû^AÂ^EÊ^IÎ^OÔ^UÛ"
            + "~aã~nñ~oõ~AÃ~NÑ~OÕoaåoAÅ/oø/OØccçcCÇ,cç,CÇ"
            + "ssßaeæAEÆoeœOEŒthþThÞetðEtÐLL£!!¡??¿<<«>>»";

    private Accents() {}

    /** The Unicode character of this name, or -1 if there is none. */
    public static int named(char first, char second) {
        for (int at = 0; at < ACCENTS.length(); at += 3) {
            if (ACCENTS.charAt(at) == first && ACCENTS.charAt(at + 1) == second) {
                return ACCENTS.charAt(at + 2);
            }
        }
        return -1;
    }
}
