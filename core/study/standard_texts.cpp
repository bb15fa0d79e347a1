#include <utility>

#include "study/texts.hpp"

namespace linsets::study {
namespace {

constexpr std::pair<const char*, const char*> kStandardTexts[] = {
    // The opening.
    {"welcome",
     "This study compares ways of drawing who works on which project. You will practise first, then answer "
     "{trials} questions about diagrams, and finally rate what you saw. It takes about {minutes} minutes."},
    {"madeUpNames", "The names in the diagrams are made up."},
    {"consentTitle", "Your data and your consent"},
    {"consent",
     "The study is run by {researcher} at {institution}. Ethics review: {ethics}\n\nWe record your answers "
     "and how long they take, your age group, gender, education and prior knowledge, the size of your screen "
     "and window, and when you resize, leave or reload the page. If a recruiting platform sent you here, we "
     "also record the ids that it passes on. {dataPolicy}\n\nTaking part is voluntary, and you may stop at "
     "any time by closing this page. With questions, or to have your data removed, write to {contact}."},
    {"consentRevisit",
     "The study runs on reVISit. From the moment that this page opens, reVISit also records your IP address, "
     "browser and language, and your mouse movements, key presses and scrolling on the study's pages."},
    {"consentAdult", "I am 18 or older."},
    {"consentVision", "I have no colour-vision deficiency that I know of."},
    {"consentAgree", "I have read the above, and I agree to take part."},
    {"start", "Start"},
    {"continue", "Continue"},
    {"decline", "I will not take part"},
    {"declinedTitle", "You have not joined the study"},
    {"declined", "Nothing was recorded. You may close this page."},
    {"returnStudy",
     "If you do not take part, please return your submission on Prolific, with its “Cancel participation” "
     "button. That does not count against you."},
    {"narrowTitle", "Your window is too narrow"},
    {"narrow",
     "This study needs a window at least {width} pixels wide. Please widen it, or open the link on a larger "
     "screen."},
    {"screenTitle", "Check your screen"},
    {"screen", "Make the window as large as you can. If this diagram stays hard to read, please stop here."},
    {"screenReadable",
     "I see the whole diagram, and can read its names and tell its colours and lines apart."},
    {"screenSteady", "I will not resize or zoom the window until the study ends."},
    // The questionnaires.
    {"beforeTitle", "About you"},
    {"age", "How old are you?"},
    {"ageOptions", "18–24 | 25–34 | 35–44 | 45–54 | 55–64 | 65 or older | Prefer not to say"},
    {"gender", "What is your gender?"},
    {"genderOptions", "Woman | Man | Non-binary | Another | Prefer not to say"},
    {"education", "What is your highest completed education?"},
    {"educationOptions",
     "No school degree | Secondary school | Vocational | Bachelor | Master | Doctorate | Prefer not to say"},
    {"knowledge", "How well do you know set visualizations, such as Venn diagrams?"},
    {"knowledgeEnds", "not at all | very well"},
    {"ratingTitle", "What did you think of {style}?"},
    {"confidence", "How confident were you in your answers?"},
    {"confidenceEnds", "not at all | very"},
    {"useAgain", "How likely would you be to use it again?"},
    {"useAgainEnds", "not at all | very"},
    {"afterTitle", "Anything else?"},
    {"comment", "Tell us what you think of the styles or the study. You may leave this empty."},
    {"finish", "Finish"},
    // The tutorial. Participants know a diagram by a letter, since its name could sway them.
    {"styleName", "Style {letter}"},
    {"introductionTitle", "How to read the diagrams"},
    {"introduction",
     "People stand side by side along the top of each diagram. Below them, every project is drawn in one "
     "colour. A person is in a project if one of its blocks lies under their name.\n\nWhere a project's name "
     "does not fit on a block, it stands nearby in the project's colour. Only the blocks say who is in a "
     "project."},
    {"introductionMixed",
     "Each diagram shows which people are in which projects. While you practise, a note above the diagram "
     "says how to read it."},
    {"practice",
     "You will now practise each kind of question and each style of diagram. Take your time: practice is not "
     "timed, and you go on when your answer is right."},
    {"lessonLinear",
     "Each project has a row to itself, with its name at the side. Its bars lie under the people who are in "
     "it."},
    {"lessonPacked",
     "Projects share rows. Blocks of one colour in one row are one project, however far apart, and they lie "
     "under its people."},
    {"lessonLinked",
     "Projects share rows. A project's blocks lie under its people, and a thin line through the middle joins "
     "them."},
    {"lessonInterleaved",
     "Projects share rows, and their blocks may alternate. A thin line along the top or bottom joins the "
     "blocks of one project."},
    {"lessonUpset",
     "Each project has a row. Each column stands for the people who are in exactly the same projects: its "
     "dark dots mark those projects, and its bar counts those people."},
    {"lessonCircle",
     "People stand around the circle. A project's blocks lie on one ring, in line with its people."},
    {"lessonFigure", "A project's blocks have one colour, and lie in line with the people who are in it."},
    {"wrong", "That is not right yet."},
    {"hintT1", "Look down from each name with a dot, and choose the projects that lie under both."},
    {"hintT2", "Find every block of the project, and look up to the names above it."},
    {"hintT3", "Count the names above the project. It may have more than one block."},
    {"hintT4", "Look above and below every block of the project, and choose each project that you meet."},
    {"hintT5",
     "For each project above or below this one, count the people that the two share. Choose the highest, or "
     "all that tie."},
    {"hint", "Read the note above the diagram, and look again."},
    {"check", "Check"},
    // The trials.
    {"instructionsTitle", "Practice is over"},
    {"instructions",
     "From here on your time is measured, starting when each diagram appears. Answer correctly first, and "
     "then as fast as you can. You will not be told whether an answer was right."},
    {"waitTitle", "One moment"},
    {"wait", "Preparing your questions…"},
    {"partTitle", "Part {number} of {count}"},
    {"previewT1", "The next questions ask which projects two people have in common."},
    {"previewT2", "The next questions ask who is in a project."},
    {"previewT3", "The next questions ask how many people a project has."},
    {"previewT4", "The next questions ask which projects share people with a given one."},
    {"previewT5", "The next questions ask which project shares the most people with a given one."},
    {"rest", "Rest as long as you like."},
    {"untimed", "No time is measured on this page."},
    {"ready", "I am ready"},
    {"setName", "Project {number}"},
    {"columnSizeTitle", "People"},
    {"setSizeTitle", "Size"},
    {"T1", "Which projects do {first} and {second} have in common?"},
    {"T2", "Which of these people are in {set}?"},
    {"T3", "How many people are in {set}?"},
    {"T4", "Which projects share at least one person with {set}?"},
    {"T5", "Which project or projects share the most people with {set}?"},
    {"attentionCheck", "This is an attention check. Ignore the diagram, and choose {option}."},
    {"chooseAll", "Choose all that apply."},
    {"chooseOne", "Choose one."},
    {"submit", "Submit"},
    {"pictureAlt", "A diagram of people and their projects"},
    {"recorded", "Your answer is recorded. Please go on to the next page."},
    // The ending.
    {"doneTitle", "You are done"},
    {"thanks", "Thank you for taking part."},
    {"savingTitle", "Saving your answers"},
    {"saving", "Please keep this page open."},
    {"saved", "Your answers are saved. You may close this page."},
    {"savedGoBack", "Your answers are saved. You may now go back."},
    {"handIn",
     "Your answers are in the file {file} among your downloads. Please send it to the person who invited "
     "you."},
    {"downloadAgain", "Download the file again"},
    {"backToProlific", "Return to Prolific"},
    {"nextParticipant", "Start as the next participant"},
    {"unsentTitle", "Your answers could not be sent"},
    {"enterCode", "Then enter the completion code {code} on Prolific."},
    {"keptInBrowser", "They are also kept in this browser."},
    {"detail", "Technical detail:"},
    {"sendAgain", "Try sending again"},
    // The bar above every screen.
    {"progress", "Progress"},
    {"stageConsent", "Consent"},
    {"stageScreen", "Screen check"},
    {"stagePractice", "Practice"},
    {"stageLesson", "Practice {number} of {count}"},
    {"stageInstructions", "Instructions"},
    {"stageBreak", "Break"},
    {"stageQuestion", "Question {number} of {count}"},
    {"stageOpinion", "Your opinion"},
    {"stageDone", "Done"},
    {"draft", "Draft: the consent text is not filled in"},
    {"synthetic", "Synthetic data"},
    // Mishaps.
    {"noScript", "This study needs JavaScript."},
    {"loading", "Loading the diagrams…"},
    {"unloadedTitle", "The diagrams did not load"},
    {"unloaded", "Please check your connection."},
    {"tryAgain", "Try again"},
    {"otherTabTitle", "The study is open in another tab"},
    {"otherTab", "Go on there, or reload to go on here."},
    {"failureTitle", "Something went wrong"},
    {"failure", "Please reload the page. The answers that you gave are kept."},
};

}  // namespace

Texts defaultTexts() { return {std::begin(kStandardTexts), std::end(kStandardTexts)}; }

}  // namespace linsets::study
