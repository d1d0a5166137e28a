(* A backtracking matcher in direct style. `either` returns twice: first true, and on failure false. *)
open SMLofNJ.Cont

datatype regex = Empty | Any | Lit of char | Seq of regex * regex | Alt of regex * regex | Star of regex

fun parse text =
  let
    fun alternatives input =
      case sequence (Empty, input) of
        (left, #"|" :: rest) =>
          let val (right, rest) = alternatives rest in (Alt (left, right), rest) end
      | done => done
    and sequence (done as (_, ([] | (#"|" | #")") :: _))) = done
      | sequence (prefix, c :: rest) =
          case atom (c, rest) of
            (r, #"*" :: rest) => sequence (Seq (prefix, Star r), rest)
          | (r, rest) => sequence (Seq (prefix, r), rest)
    and atom (#"(", rest) = let val (r, rest) = alternatives rest in (r, tl rest) end
      | atom (#".", rest) = (Any, rest)
      | atom (c, rest) = (Lit c, rest)
  in
    #1 (alternatives (explode text))
  end

fun matches regex text =
  callcc (fn answer =>
    let
      val untried : bool cont list ref = ref []
      fun either () = callcc (fn k => (untried := k :: !untried; true))
      fun fail () =
        case !untried of
          [] => throw answer false
        | k :: older => (untried := older; throw k false)

      fun eat (Empty, input) = input
        | eat (Any, _ :: rest) = rest
        | eat (Lit c, d :: rest) = if c = d then rest else fail ()
        | eat (Seq (a, b), input) = eat (b, eat (a, input))
        | eat (Alt (a, b), input) = eat (if either () then a else b, input)
        | eat (all as Star r, input) =
            if either () then
              let val rest = eat (r, input) in if rest = input then fail () else eat (all, rest) end
            else input
        | eat (_, []) = fail ()
    in
      null (eat (regex, explode text)) orelse fail ()
    end)

fun try (pattern, texts) =
  print (pattern ^ " matches: " ^ String.concatWith " " (List.filter (matches (parse pattern)) texts) ^ "\n");

app try
  [("(a|ab)(c|bcd)d*", ["abcd", "acdd", "abd", "abc"]),
   ("c(a|d)*r", ["car", "cdar", "cr", "cat"]),
   ("(.*)*z", ["fizz", "buzzy"])];
