#include "gui/main_window.hpp"

#include <QApplication>
#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QMenu>
#include <QMimeData>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTimer>
#include <QVBoxLayout>
#include <algorithm>
#include <clocale>
#ifdef __GLIBC__
#include <malloc.h>
#endif
#include <utility>

#include "gui/file_dialogs.hpp"
#include "gui/side_panel.hpp"
#include "gui/status_panels.hpp"
#include "gui/task.hpp"
#include "gui/text.hpp"
#include "gui/theme.hpp"
#include "gui/view_tabs.hpp"
#include "gui/welcome.hpp"
#include "hullvar/core/version.hpp"

namespace hullvar::gui {
namespace {

QString dropped_file(const QMimeData& data) {
    return data.urls().size() == 1 ? data.urls().constFirst().toLocalFile() : QString();
}

}  // namespace

void set_up_application() {
    QApplication::setOrganizationName("HullVar");
    QApplication::setApplicationName("HullVar");
    QApplication::setApplicationVersion(qt_text(version()));
    QApplication::setDesktopFileName("hullvar");
    QLocale::setDefault(QLocale::c());
    // Qt has taken the user's locale for the C library, with whose printf some writers work.
    std::setlocale(LC_NUMERIC, "C");
#ifdef __GLIBC__
    // Each step of a drag frees and asks for the same few megabytes, which should stay with us.
    mallopt(M_MMAP_THRESHOLD, 30 << 20);
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
    mallopt(M_TOP_PAD, 16 << 20);
#endif
    const bool dark_desktop = QApplication::palette().color(QPalette::Window).lightness() < 128;
    use_own_style();
    QApplication::setAttribute(Qt::AA_DontShowIconsInMenus);
    apply_theme(QSettings().value("dark", dark_desktop).toBool() ? Theme::dark : Theme::light);
    QApplication::setWindowIcon(themed_icon("hullvar"));
}

MainWindow::MainWindow() : middle_(new QStackedWidget), views_(new ViewTabs) {
    setAcceptDrops(true);
    setDockOptions(AllowTabbedDocks | AllowNestedDocks);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::South);
    build_menus();
    middle_->addWidget(make_welcome(filing_, *menus_[Menu::file_new]));
    middle_->addWidget(views_);
    setCentralWidget(new QWidget);
    centre_ = new QVBoxLayout(centralWidget());
    centre_->setContentsMargins(0, 0, 0, 0);
    centre_->setSpacing(0);
    centre_->addWidget(middle_, 1);
    statusBar()->addPermanentWidget(make_busy_bar());
    statusBar()->addPermanentWidget(make_ship_line(document_));
    show_refusals(document_, middle_);

    auto* column = new QWidget;
    controls_ = new QVBoxLayout(column);
    controls_->setContentsMargins(8, 6, 8, 6);
    controls_->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setWidget(column);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    add_panel("Variation", scroll, Side::left);
    add_panel("Hydrostatics", make_comparison(document_), Side::right);
    QDockWidget* notes = add_panel("Notes", make_notes(document_), Side::right);
    removeDockWidget(notes);
    addDockWidget(Qt::RightDockWidgetArea, notes, Qt::Vertical);
    notes->show();

    install_features(*this);
    finish_menus();
    views_->setCurrentIndex(0);

    const int letter = fontMetrics().horizontalAdvance('0');
    resize(QSize(1500, 900).boundedTo(screen()->availableSize().expandedTo({1000, 640})));
    resizeDocks({first_panels_[Side::left], first_panels_[Side::right]}, {36 * letter, 46 * letter},
                Qt::Horizontal);
    resizeDocks({first_panels_[Side::right], notes}, {700, 130}, Qt::Vertical);
    first_layout_ = saveState();
    const QSettings settings;
    restoreGeometry(settings.value("geometry").toByteArray());
    restoreState(settings.value("layout").toByteArray());

    connect(&document_, &Document::loaded, this, &MainWindow::show_hull_state);
    connect(&document_, &Document::file_changed, this, &MainWindow::show_title);
    connect(&document_, &Document::changed, this, &MainWindow::show_title);
    connect(&document_.history(), &QUndoStack::cleanChanged, this,
            [this](bool clean) { setWindowModified(!clean); });
    show_hull_state();
    show_title();
}

MainWindow::~MainWindow() {
    // The views refer to the document, which would otherwise go before them.
    document_.disconnect();
    document_.history().disconnect();
    qDeleteAll(panels_);
    delete centralWidget();
}

void MainWindow::add_view(const QString& title, QWidget* view, int order) {
    views_->add(title, view, order);
}

void MainWindow::show_view(QWidget* view) {
    views_->setCurrentWidget(view);
    middle_->setCurrentWidget(views_);
}

QDockWidget* MainWindow::add_panel(const QString& title, QWidget* panel, Side side) {
    auto* dock = new SidePanel(title, panel);
    addDockWidget(side == Side::left ? Qt::LeftDockWidgetArea : Qt::RightDockWidgetArea, dock);
    if (const auto [first, is_new] = first_panels_.emplace(side, dock); !is_new) {
        tabifyDockWidget(first->second, dock);
        first->second->raise();
    }
    panels_ << dock;
    return dock;
}

void MainWindow::add_controls(QWidget* controls, int order) {
    const auto place = control_orders_.insert(order);
    controls_->insertWidget(static_cast<int>(std::distance(control_orders_.begin(), place)),
                            controls);
}

QAction* MainWindow::add_action(Menu menu, const QString& text, std::function<void()> run,
                                const QKeySequence& shortcut) {
    QAction* action = menus_.at(menu)->addAction(
        text, shortcut, this, [this, run = std::move(run)] { attempt(this, run); });
    if (menu != Menu::file_new && menu != Menu::view && menu != Menu::help) {
        hull_actions_ << action;
    }
    return action;
}

void MainWindow::add_notice(QWidget* notice) {
    centre_->insertWidget(0, notice);
    notice->hide();
}

void MainWindow::show_status(const QString& message) {
    statusBar()->showMessage(message, 10000);
}

void MainWindow::add_opener(std::function<bool(const QString&)> open) {
    filing_.add_opener(std::move(open));
}

bool MainWindow::start_project(Opened hull) {
    return filing_.start(Document::Built(std::move(hull)));
}

QString MainWindow::ask_output_file(const QString& title, const QString& filters,
                                    const QString& ending) {
    const auto chosen =
        ask_file_to_write(this, title, filters.split(";;"), filing_.stem() + ending);
    return chosen ? chosen->file : QString();
}

void MainWindow::show_title() {
    QString name = QFileInfo(document_.file()).fileName();
    if (name.isEmpty() && document_.has_hull()) {
        name = qt_text(document_.parent_ship().particulars.name);
    }
    setWindowTitle(name.isEmpty() ? "HullVar[*]" : name.replace("[*]", "[*][*]") + "[*] – HullVar");
}

void MainWindow::show_hull_state() {
    const bool open = document_.has_hull();
    for (QAction* action : std::as_const(hull_actions_)) {
        action->setEnabled(open);
    }
    for (QDockWidget* dock : std::as_const(panels_)) {
        dock->widget()->setEnabled(open);
    }
    middle_->setCurrentIndex(open ? 1 : 0);
}

void MainWindow::widen_view(bool wide) {
    for (QDockWidget* dock : std::exchange(set_aside_, {})) {
        dock->show();
        first_panels_[Side::right]->raise();
    }
    for (QDockWidget* dock : std::as_const(panels_)) {
        if (wide && !dock->isHidden() && dockWidgetArea(dock) == Qt::RightDockWidgetArea) {
            set_aside_ << dock;
            dock->hide();
        }
    }
}

void MainWindow::focus_next_part() {
    QList<QWidget*> parts{middle_};
    for (QDockWidget* dock : std::as_const(panels_)) {
        if (!dock->visibleRegion().isEmpty()) {
            parts << dock->widget();
        }
    }
    const auto holds = [](const QWidget* part, const QWidget* widget) {
        return part == widget || part->isAncestorOf(widget);
    };
    const auto here =
        std::ranges::find_if(parts, [&](QWidget* part) { return holds(part, focusWidget()); });
    const QWidget* next =
        parts[here == parts.end() ? 0 : (here - parts.begin() + 1) % parts.size()];
    for (QWidget* one = nextInFocusChain(); one != this; one = one->nextInFocusChain()) {
        if (holds(next, one) && one->isVisible() && one->isEnabled() &&
            (one->focusPolicy() & Qt::TabFocus) != 0) {
            one->setFocus(Qt::TabFocusReason);
            return;
        }
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(filing_.may_discard());
    if (event->isAccepted()) {
        widen_view(false);
        QSettings settings;
        settings.setValue("geometry", saveGeometry());
        settings.setValue("layout", saveState());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!dropped_file(*event->mimeData()).isEmpty()) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->acceptProposedAction();
    // Later, so that the program that the file came from does not wait for our dialogs.
    QTimer::singleShot(0, this,
                       [this, file = dropped_file(*event->mimeData())] { filing_.open(file); });
}

}  // namespace hullvar::gui
