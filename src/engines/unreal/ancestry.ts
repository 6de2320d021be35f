import { builtInParent } from "./built-in.js";
import type { Dialect } from "./dialects.js";

/** Well-known classes of the stock games that are not built in, as `Parent: Child, Child;`. */
const FAMILIES: Readonly<Record<Dialect, string>> = {
  ue1: `
    Ammo: ASMDAmmo, FlakBox, RifleAmmo, Shellbox, Shells, TournamentAmmo;
    AnimSpriteEffect: FlameExplosion, SpriteBallExplosion, SpriteSmokePuff, UT_SpriteBallExplosion,
    UT_SpriteSmokePuff;
    Blood2: BloodBurst, BloodSpray, BloodSpurt;
    Bot: HumanBotPlus;
    BulletImpact: UT_WallHit;
    Carcass: CreatureCarcass, CreatureChunks, UTCreatureChunks;
    ChallengeHUD: ChallengeTeamHUD;
    ChallengeVoicePack: VoiceBoss, VoiceFemale, VoiceMale;
    Console: WindowConsole;
    CreatureCarcass: HumanCarcass, NaliCarcass, TrooperCarcass;
    CreatureChunks: MasterCreatureChunk, PlayerChunks;
    CriticalEventPlus: TimeMessage;
    DamageType: UnrealDamageType;
    DeadMales: MaleBody;
    DeathMatchGame: TeamGame;
    DeathMatchPlus: TeamGamePlus;
    Decal: PlayerShadow, Scorch;
    Decoration: Barrel, CTFFlag, Cannon, DripGenerator, Moon, StudMetal, Tapestry1, Tree, U, UT_Decoration;
    DripGenerator: Drip;
    Effects: AnimSpriteEffect, Blood2, Bubble, Bubble1, BulletImpact, Chip, Electricity, Flame, ReSpawn,
    RingExplosion, Shield, SmallSpark, Sparks, Splash, TranslocGlow, UT_Blood2, UT_RingExplosion, UT_Spark;
    FemaleBotPlus: TFemale1Bot, TFemale2Bot;
    FractalTexture: FireTexture;
    Fragment: Fragment1, WoodFragments;
    GameInfo: TournamentGameInfo, UnrealGameInfo;
    GameReplicationInfo: TournamentGameReplicationInfo;
    HUD: ChallengeHUD, UnrealHUD;
    Human: Female, Male;
    HumanBotPlus: FemaleBotPlus, MaleBotPlus;
    HumanCarcass: DeadMales, FemaleBody;
    Info: BotInfo, ChallengeBotInfo, FontInfo, InternetInfo, Ladder, MeshActor, RatedMatchInfo, RatedTeamInfo,
    ServerInfo, TeamInfo;
    InternetInfo: InternetLink;
    InternetLink: TcpLink, UdpLink;
    Inventory: LadderInventory;
    Keypoint: AmbientSound, InterpolationPoint, SpectatorCam;
    Light: WeaponLight;
    LocalMessage: LocalMessagePlus;
    LocalMessagePlus: CriticalEventPlus, PickupMessagePlus, StringMessagePlus;
    MaleBotPlus: TMale1Bot, TMale2Bot;
    ManagerWindowStub: ManagerWindow;
    Menu: UnrealMenu;
    MeshBrowser: TeamBrowser;
    Mutator: Arena;
    NavigationPoint: AmbushPoint, ControlPoint, HomeBase, PathNode;
    NotifyWindow: ManagerWindowStub, MeshBrowser, SlotWindow, SpeechWindow, UTLadderStub;
    Object: BrushBuilder, Subsystem, Time, UWindowBase, WebApplication, WebRequest, WebResponse;
    Pawn: Bot, Bots, FlockMasterPawn, FlockPawn, ScriptedPawn, StationaryPawn;
    Pickup: Health, ShieldBelt, TournamentHealth, TournamentPickup;
    PlayerChunks: Arm1, FemaleHead, MaleHead, Thigh;
    PlayerPawn: Camera, TournamentPlayer, UnrealIPlayer;
    PlayerReplicationInfo: BotReplicationInfo;
    Projectile: Arrow, BigRock, BioGel, Chunk, DispersionAmmo, Plasma, TranslocatorTarget, UTChunk, UT_ShellCase,
    rocket;
    RatedTeamInfo: RatedTeamInfo1, RatedTeamInfo2, RatedTeamInfo3, RatedTeamInfo4, RatedTeamInfo5, RatedTeamInfo6,
    RatedTeamInfo7, RatedTeamInfo8;
    RingExplosion: RingExplosion3, WaterRing;
    Scorch: BlastMark, EnergyImpact;
    ScoreBoard: TournamentScoreBoard;
    ScriptedPawn: Brute, Cow, Fly, Krall, Manta, Nali, Pupae, Queen, Skaarj, Titan;
    ServerInfo: ServerInfoTeam;
    Skaarj: SkaarjTrooper, SkaarjWarrior;
    SmallSpark: Spark3;
    Spectator: CHSpectator;
    SpriteBallExplosion: SpriteBlueExplo;
    SpriteSmokePuff: BlackSmoke, GreenSmokePuff;
    StationaryPawn: FortStandard, TeamCannon;
    Subsystem: Engine;
    TcpLink: UBrowserBufferedTcpLink, WebServer;
    TeamGamePlus: Assault, CTFGame, Domination;
    Texture: FractalTexture;
    TournamentAmmo: BulletBox, MiniAmmo, PAmmo, ShockCore;
    TournamentFemale: TFemale1, TFemale2;
    TournamentGameInfo: DeathMatchPlus, UTIntro;
    TournamentMale: TMale1, TMale2;
    TournamentPickup: Armor2, ThighPads, UDamage, UT_Invisibility, UT_JumpBoots, UT_ShieldBelt;
    TournamentPlayer: Commander, TournamentFemale, TournamentMale;
    TournamentScoreBoard: TeamScoreBoard;
    TournamentWeapon: Enforcer, ImpactHammer, Minigun2, PulseGun, Ripper, ShockRifle, SniperRifle, Translocator,
    UT_BioRifle, UT_Eightball, UT_FlakCannon, WarHeadLauncher;
    Triggers: Counter, Dispatcher;
    Trophy: Challenge;
    UBrowserIRCPageBase: UBrowserIRCSystemPage;
    UBrowserServerListWindow: UBrowserFavoriteServers;
    UMenuDialogClientWindow: UMenuPlayerClientWindow, UMenuPlayerMeshClient, UMenuStartMatchClientWindow,
    UMenuWeaponPriorityCW;
    UMenuFramedWindow: UMenuPlayerWindow;
    UMenuPageWindow: UMenuBotConfigBase, UMenuCustomizeClientWindow;
    UTCreatureChunks: UTMasterCreatureChunk, UTPlayerChunks;
    UTHeads: UT_HeadFemale, UT_HeadMale;
    UTIntro: LadderTransition;
    UTLadderStub: UTLadder;
    UTPlayerChunks: UTHeads;
    UT_Blood2: UT_BloodBurst;
    UT_BloodBurst: UT_BloodHit;
    UT_Decoration: Earth, Fighter, Trophy;
    UT_SpriteSmokePuff: UT_GreenBloodPuff;
    UWindowBase: UWindowList, UWindowLookAndFeel, UWindowWindow;
    UWindowButton: NotifyButton, UMenuRaisedButton, UWindowCheckbox, UWindowComboButton, UWindowSBDownButton,
    UWindowSBLeftButton, UWindowSBRightButton, UWindowSBUpButton, UWindowSmallButton, UWindowTabControlLeftButton,
    UWindowTabControlRightButton;
    UWindowClientWindow: UBrowserInfoClientWindow, UBrowserMainClientWindow, UWindowDialogClientWindow;
    UWindowDialogClientWindow: UMenuBotmatchClientWindow, UMenuDialogClientWindow, UWindowPageWindow;
    UWindowDialogControl: UWindowButton, UWindowComboControl, UWindowDynamicTextArea, UWindowEditControl,
    UWindowHSliderControl, UWindowLabelControl, UWindowListControl, UWindowTextAreaControl;
    UWindowFramedWindow: UBrowserInfoWindow, UBrowserMainWindow, UMenuFramedWindow, UWindowMessageBox;
    UWindowLabelControl: UMenuLabelControl;
    UWindowList: UBrowserServerList, UBrowserServerListFactory, UWindowComboListItem, UWindowDynamicTextRow,
    UWindowListBoxItem, UWindowMenuBarItem, UWindowPulldownMenuItem, UWindowTabControlItem;
    UWindowListControl: UWindowComboList, UWindowListBox, UWindowMenuBar, UWindowPulldownMenu, UWindowTabControl;
    UWindowMenuBar: UMenuMenuBar;
    UWindowPageWindow: UBrowserIRCPageBase, UBrowserServerListWindow, UMenuPageWindow, UWindowScrollingDialogClient;
    UWindowPulldownMenu: UWindowRightClickMenu;
    UWindowRightClickMenu: UBrowserRightClickMenu;
    UWindowRootWindow: UMenuRootWindow;
    UWindowSmallButton: UWindowSmallCloseButton;
    UWindowTabControl: UWindowPageControl;
    UWindowTabControlItem: UWindowPageControlPage;
    UWindowTextAreaControl: UWindowWrappedTextArea;
    UWindowWindow: NotifyWindow, UWindowClientWindow, UWindowControlFrame, UWindowDialogControl, UWindowFramedWindow,
    UWindowGrid, UWindowGridColumn, UWindowHScrollBar, UWindowHSplitter, UWindowRootWindow, UWindowTabControlTabArea,
    UWindowVScrollBar, UWindowVSplitter;
    UWindowWrappedTextArea: UTFadeTextArea;
    UnrealConsole: TournamentConsole;
    UnrealDamageType: Burned, Corroded, Decapitated, Drowned, Fell;
    UnrealGameInfo: DeathMatchGame, EndGame, SinglePlayer;
    UnrealIPlayer: Human;
    UnrealLongMenu: UnrealServerMenu;
    UnrealMenu: UnrealLongMenu, UnrealShortMenu;
    UnrealPlayerMenu: UnrealMeshMenu;
    UnrealShortMenu: UnrealPlayerMenu;
    VoicePack: ChallengeVoicePack;
    Weapon: ASMD, AutoMag, DispersionPistol, Eightball, Minigun, RazorJack, Rifle, Stinger, TournamentWeapon;
    WindowConsole: UnrealConsole;`,
  ue2: `
    AIController: ScriptedController, TurretController;
    AIScript: ScriptedSequence;
    ASTurret: ASTurret_LinkTurret, ASVehicle_Sentinel;
    ASTurret_Base: ASTurret_Minigun_Swivel;
    ASVehicle: ASTurret, ASVehicle_SpaceFighter;
    ASVehicle_SpaceFighter: ASVehicle_SpaceFighter_Human;
    ASVehicle_SpaceFighter_Human: ASVehicle_SpaceFighter_Skaarj;
    Actor: ASTurret_Base, AimedAttachment, Gib, IonCannon, ONSPowerCoreEnergy, ONSWeapon, SpinnyWeap, StaticMeshActor,
    Vignette, utvReplication, xPickUpBase;
    AdminBase: Admin;
    AimedAttachment: ShieldEffect3rd;
    Ammo: UTAmmoPickup;
    Ammunition: Ammo_Dummy, ShockAmmo;
    BaseGUIController: GUIController;
    BloodJet: AlienBloodJet;
    Bot: xBot;
    Browser_Page: Browser_ServerListPageBase;
    CTFGame: xCTFGame;
    Combo: ComboBerserk, ComboDefensive, ComboInvis, ComboSpeed;
    Console: ExtendedConsole;
    CriticalEventPlus: ActionMessage, ONSOnslaughtMessage, TimerMessage;
    DMRoster: xDMRoster;
    DamTypeRoadkill: DamTypePancake;
    DamageType: Crushed, Suicided, VehicleDamageType, WeaponDamageType;
    DeathMatch: TeamGame, xDeathMatch;
    Decoration: GameObject, xDomLetter, xMonitor;
    DestroyableObjective: ONSPowerCore;
    DominationPoint: xDomPoint;
    DrawOpBase: DrawOpImage, DrawOpText;
    Effects: HitEffect, RocketCorona, lightning;
    Emitter: BulletSplash, FX_PlasmaImpact, NewExplosionA, ONSSmallVehicleExplosionEffect, ONSVehicleBuildEffect,
    ONSVehicleExplosionEffect, Spiral;
    Engine: GameEngine;
    FloatingWindow: LargeWindow, LockedFloatingWindow, UT2K4PlayerLoginMenu;
    GUI: GUIComponent, GUIFont, GUIStyles;
    GUI2Styles: STY2RoundButton, STY2SquareButton, STY2TabButton;
    GUIBorder: GUIFooter, GUITitleBar;
    GUIButton: GUIEditBox, GUIGFXButton, GUITabButton;
    GUICharacterList: GUICharacterListTeam;
    GUICircularList: GUICharacterList;
    GUIComponent: GUIButton, GUIContextMenu, GUIImage, GUILabel, GUIListBase, GUIMultiComponent, GUIProgressBar,
    GUISlider, GUIToolTip;
    GUICustomPropertyPage: GUIArrayPropPage;
    GUIFont: UT2HeaderFont, UT2LargeFont, UT2MenuFont, UT2MidGameFont, UT2SmallFont, UT2SmallHeaderFont;
    GUIFooter: ButtonFooter;
    GUIGFXButton: GUICheckBoxButton, GUIScrollButtonBase, LadderButton, UT2K4LadderButton;
    GUIImage: BackgroundImage, GUISectionBackground;
    GUIListBase: GUICircularList, GUIVertList;
    GUIListBox: MapListBox;
    GUIListBoxBase: GUIListBox, GUIMultiColumnListBox, GUIMultiOptionListBox, GUIScrollTextBox, GUITreeListBox,
    GUIVertImageListBox;
    GUIMenuOption: GUIListSpacer, moButton, moCheckBox, moComboBox, moEditBox, moFloatEdit, moNumericEdit, moSlider;
    GUIMultiColumnList: Browser_ServersList, MapVoteCountMultiColumnList, MapVoteMultiColumnList, ServerBrowserMCList;
    GUIMultiColumnListBox: ServerBrowserMCListBox;
    GUIMultiComponent: GUIBorder, GUIComboBox, GUIListBoxBase, GUIMenuOption, GUINumericEdit, GUIPage, GUIPanel,
    GUIScrollBarBase, GUITabControl;
    GUIPage: GUIQuestionPage, TestPageBase, UT2K3GUIPage, UT2K4GUIPage;
    GUIPanel: AdminPanelBase, GUISplitter, GUITabPanel;
    GUIQuestionPage: GUI2K4QuestionPage;
    GUIScrollBarBase: GUIVertScrollBar;
    GUISectionBackground: AltSectionBackground;
    GUIStyles: GUI2Styles, STY_ListSelection, STY_RoundButton, STY_SquareButton;
    GUITabPanel: TestPanelBase, UT2K3TabPanel, UT2K4TabPanel;
    GUITitleBar: GUIHeader;
    GUIVertList: DirectoryTreeList, GUIList, GUIMultiColumnList, GUIMultiOptionList, GUITreeList, GUIVertImageList;
    GameInfo: UnrealMPGameInfo;
    GameObject: CTFFlag, GameObject_EnergyCore, xBombFlag;
    GameObjective: CTFBase, DestroyableObjective, DominationPoint, ProximityObjective, xBombDelivery;
    GameProfile: UT2003GameProfile;
    GameReplicationInfo: ASGameReplicationInfo, MutantGameReplicationInfo;
    Hud: HudBase;
    HudBase: HudCDeathMatch;
    HudCDeathMatch: HudCTeamDeathMatch;
    HudCTeamDeathMatch: HUD_Assault, ONSHUDOnslaught;
    IRC_Page: IRC_System;
    Info: Combo, FluidSurfaceInfo, InternetInfo, MasterServerLink, PlayerSpawnManager, TeamAI;
    InternetInfo: InternetLink;
    InternetLink: TcpLink;
    InventoryAttachment: WeaponAttachment;
    JumpDest: JumpSpot;
    JumpSpot: GameObjective;
    KarmaParams: KarmaParamsRBFull;
    KarmaParamsCollision: KarmaParams;
    Keypoint: AIScript, AmbientSound, LookTarget;
    LargeWindow: FilterPageBase, VotingPage;
    LocalMessage: BulldogMessage, CriticalEventPlus, GameMessage, Message_ASKillMessages, ONSVehicleKillMessage,
    PickupMessagePlus, StringMessagePlus, xDeathMessage;
    LockedFloatingWindow: GUICustomPropertyPage, MapInfoPage;
    LookTarget: ShootTarget;
    MasterServerLink: MasterServerUplink, ServerQueryClient;
    MatchInfo: UT2K4MatchInfo;
    Material: Combiner, Modifier;
    MessageWindow: BlackoutWindow, UT2K4GenericMessageBox;
    MidGamePanel: UT2K4Tab_PlayerLoginControls;
    MinigunMuzFlash1st: AssaultMuzFlash1st;
    Modifier: ColorModifier, FinalBlend, TexModifier;
    Monster: Brute, GasBag, Krall, Manta, Skaarj, Warlord;
    MutInstaGib: MutZoomInstaGib;
    Mutator: DMMutator, MutInstaGib;
    NavigationPoint: JumpDest, JumpPad, PathNode, ShootSpot;
    ONSChopperCraft: ONSAttackCraft;
    ONSHoverCraft: ONSHoverBike;
    ONSPowerCore: ONSPowerNode;
    ONSTreadCraft: ONSHoverTank;
    ONSVehicle: ONSChopperCraft, ONSHoverCraft, ONSTreadCraft, ONSWheeledCraft;
    ONSWeaponPawn: ONSPRVSideGunPawn, ONSStationaryWeaponPawn;
    ONSWheeledCraft: ONSMobileAssaultStation, ONSPRV, ONSRV;
    Object: AdminBase, BrowserFilters, BrushBuilder, CacheManager, ChallengeGame, CustomBotConfig, CustomFilter,
    CustomLadderInfo, DecoText, DrawOpBase, GUI, I3DL2Listener, MaplistRecord, MatchInfo, Resource, RosterEntry,
    SVehicleWheel, ScriptedAction, SpeciesType, StringArray, Subsystem, Time, UT2K4RosterGroup, WebApplication,
    WebRequest, WebResponse, WebSkin, xPawnGibGroup, xPawnSoundGroup, xPrivilegeBase, xUtil;
    ParticleEmitter: BeamEmitter, MeshEmitter, SpriteEmitter, TrailEmitter;
    Pawn: RedeemerWarhead, UnrealPawn;
    Pickup: TournamentPickup, WeaponLocker, WeaponPickup;
    PlayerController: Camera, MessagingSpectator, UnrealPlayer;
    PlayerReplicationInfo: TeamPlayerReplicationInfo;
    PopupPageBase: FloatingWindow, MessageWindow;
    Powerups: Armor;
    Projectile: BioGlob, FlakChunk, Grenade, LinkProjectile, ONSMineProjectile, ONSPlasmaProjectile, RocketProj,
    ShockProjectile, TranslocatorBeacon;
    ProjectileFire: BioFire;
    Projector: xScorch;
    RenderedMaterial: Shader;
    ReplicationInfo: SquadAI;
    RocketExplosion: SmallRedeemerExplosion;
    RocketProj: SeekingRocketProj;
    RosterEntry: xRosterEntry;
    STY_ListSelection: STY2ListSelection;
    SVehicle: ONSVehicle;
    SVehicleFactory: ASVehicleFactory, ONSVehicleFactory;
    ScoreBoard: ScoreBoardDeathMatch;
    ScriptedAction: LatentScriptedAction;
    ScriptedController: Bot;
    ScriptedSequence: UnrealScriptedSequence;
    ServerBrowserMCList: UT2K4Browser_ServersList;
    ServerQueryClient: MasterServerClient;
    Settings_Tabs: UT2K4Tab_PlayerSettings;
    ShockRifle: SuperShockRifle;
    SmallNavigationPoint: InventorySpot, Ladder;
    Sound: ProceduralSound, SoundGroup;
    SquadAI: DMSquad;
    StringArray: SortedStringArray;
    Subsystem: Engine;
    TcpLink: WebServer;
    TeamGame: CTFGame, xBombingRun, xDoubleDom, xTeamGame;
    TeamInfo: UnrealTeamInfo;
    TeamPlayerReplicationInfo: xPlayerReplicationInfo;
    TeamVoicePack: xVoicePack;
    TexModifier: TexPanner, TexRotator;
    Texture: FractalTexture;
    TournamentHealth: HealthPack;
    TournamentPickup: AdrenalinePickup, TournamentHealth, UDamagePack;
    TranslocatorBeacon: TransBeacon;
    Triggers: AvoidMarker, Counter, UseTrigger;
    UT2003GameProfile: UT2K4GameProfile;
    UT2K3GUIPage: IngameChat, ServerBrowser, UT2SinglePlayerMain;
    UT2K3TabPanel: Browser_Page, IRC_Page, Tab_InstantActionBaseRules, Tab_PlayerSettings, Tab_SPPanelBase;
    UT2K4Browser_Page: UT2K4Browser_ServerListPageBase;
    UT2K4GUIPage: PopupPageBase, UT2K4MainPage;
    UT2K4GameTabBase: UT2K4Tab_MainBase, UT2K4Tab_RulesBase;
    UT2K4GenericMessageBox: UT2K4GetDataMenu;
    UT2K4IRC_Page: UT2K4IRC_System;
    UT2K4MainPage: UT2K4GamePageBase, UT2K4SP_Main, UT2K4ServerBrowser, UT2K4SettingsPage;
    UT2K4PlayInfoPanel: GUIFilterPanel;
    UT2K4SPTab_Base: UT2K4SPTab_LadderBase;
    UT2K4TabPanel: MatchSetupPanelBase, MidGamePanel, ModsAndDemosTabs, Settings_Tabs, UT2K4Browser_Page,
    UT2K4GameTabBase, UT2K4IRC_Page, UT2K4PlayInfoPanel, UT2K4SPTab_Base;
    UT2K4TeamRoster: UT2K4PhantomRoster;
    UTAmmoPickup: ClassicSniperAmmoPickup, FlakAmmoPickup, SniperAmmoPickup;
    UTWeaponPickup: FlakCannonPickup, LinkGunPickup, PainterPickup, RocketLauncherPickup, ShockRiflePickup,
    SniperRiflePickup;
    UnrealMPGameInfo: DeathMatch;
    UnrealPawn: xIntroPawn, xPawn;
    UnrealPlayer: xPlayer;
    UnrealScriptedSequence: HoldSpot;
    UnrealTeamInfo: DMRoster, xTeamRoster;
    Vehicle: ASVehicle, ONSWeaponPawn, SVehicle;
    VehicleDamageType: DamTypeRoadkill;
    VoicePack: TeamVoicePack;
    VotingHandler: xVotingHandler;
    VotingPage: MapVotingPage;
    VotingReplicationInfoBase: VotingReplicationInfo;
    WallSparks: ExplosionCrap;
    Weapon: AssaultRifle, BallLauncher, BioRifle, ClassicSniperRifle, FlakCannon, LinkGun, Minigun, ONSAVRiL,
    ONSGrenadeLauncher, ONSMineLayer, Painter, Redeemer, RocketLauncher, ShieldGun, ShockRifle, SniperRifle,
    TransLauncher;
    WeaponAttachment: xWeaponAttachment;
    WeaponDamageType: DamTypeFlakChunk, DamTypeMinigunBullet, DamTypeRedeemer, DamTypeRocket, DamTypeShockBeam;
    WeaponFire: InstantFire, LinkFire, ProjectileFire, SniperZoom;
    WeaponPickup: UTWeaponPickup;
    WebApplication: UTServerAdmin;
    pclSmoke: TransTrail;
    xAdminBase: xWebQueryHandler;
    xDMRoster: DMRosterConfigured;
    xDeathMatch: xMutantGame;
    xEmitter: BloodJet, BloodSpurt, BotSparks, HitFlame, HitFlameBig, HitSmoke, IonCore, LinkMuzFlashProj3rd,
    MinigunMuzFlash1st, RocketExplosion, ShockBeamEffect, ShockExplosionCore, ShockMuzFlash, TransFlareBlue,
    WallSparks, WillowWhisp, pclImpactSmoke, pclMuzFlashA, pclSmoke;
    xPawn: Monster;
    xPawnGibGroup: xAlienGibGroup, xBotGibGroup;
    xPickUpBase: xWeaponBase;
    xPlayerReplicationInfo: ASPlayerReplicationInfo, ONSPlayerReplicationInfo;
    xScorch: BioDecal, LinkBoltScorch, ONSRocketScorch, RocketMark, ShockImpactScorch;
    xTeamGame: ASGameInfo, Invasion, ONSOnslaughtGame;
    xTeamRoster: TeamBlueConfigured, TeamRedConfigured, UT2K4TeamRoster;
    xWeaponAttachment: LinkAttachment;`,
  ue3: `
    AIController: UDKBot;
    Actor: CameraActor, CrowdAgentBase, DynamicSMActor, Emitter, GameCrowdInteractionPoint, SkeletalMeshActor;
    ActorComponent: LightComponent;
    AnimNodeBlend: AnimNodeBlendPerBone;
    AnimNodeBlendBase: AnimNodeAimOffset, AnimNodeBlend, AnimNodeBlendList;
    AnimNodeBlendList: UDKAnimBlendBase;
    CrowdAgentBase: GameCrowdAgent;
    DamageType: DmgType_Crushed;
    DynamicSMActor: InterpActor, KActor;
    Engine: GameEngine;
    GameCrowdInteractionPoint: GameCrowdDestination;
    GamePawn: UDKPawn;
    HUD: MobileHUD;
    HttpBaseInterface: HttpRequestInterface, HttpResponseInterface;
    Info: InternetLink;
    InternetLink: TcpLink;
    Keypoint: AmbientSound;
    LightComponent: PointLightComponent;
    LightEnvironmentComponent: DynamicLightEnvironmentComponent;
    MaterialInstance: MaterialInstanceTimeVarying;
    NavigationPoint: PickupFactory;
    Object: CameraAnim, CameraShake, CheatManager, Factory, GFxMoviePlayer, GameCrowdAgentBehavior, GameTypes,
    HttpBaseInterface, HttpFactory, JsonObject, McpServiceBase, MobileInputZone, MobileMenuObject, MobileMenuScene,
    NavigationHandle, OnlinePlayerStorage, Scene, SoundNode, SpeechRecognition, Subsystem, WebApplication,
    WebRequest, WebResponse;
    OnlinePlayerStorage: OnlineProfileSettings;
    OnlineStats: OnlineStatsRead;
    OnlineSubsystem: OnlineSubsystemCommonImpl;
    Pawn: GamePawn;
    PhysicsVolume: WaterVolume;
    Player: LocalPlayer;
    PlayerController: Admin, GamePlayerController;
    PlayerInput: MobilePlayerInput;
    PrimitiveComponent: ParticleSystemComponent;
    SVehicle: UDKVehicleBase;
    SeqAct_GameCrowdPopulationManagerToggle: SeqAct_GameCrowdSpawner;
    SequenceAction: SeqAct_GameCrowdPopulationManagerToggle;
    SequenceObject: SequenceVariable;
    SequenceOp: SequenceCondition;
    SequenceVariable: SeqVar_Float, SeqVar_Object, SeqVar_Vector;
    Settings: OnlineGameSearch;
    SkelControlBase: GameSkelCtrl_Recoil, SkelControlSingleBone;
    SoundNode: SoundNodeWave;
    Subsystem: Engine;
    TcpLink: WebConnection, WebServer;
    Texture: TextureRenderTarget;
    TextureRenderTarget: TextureRenderTarget2D;
    UDKVehicleBase: UDKVehicle;
    UIDataStoreSubscriber: UIDataStorePublisher;
    UIRoot: DataStoreClient;`,
};

/** The parent of a stock class, if it is a well-known one. */
export function stockParent(dialect: Dialect, name: string): string | undefined {
  return new RegExp(`(\\w+):[^;]*\\b${name}[,;]`, "i").exec(FAMILIES[dialect])?.[1];
}

/** A class's name and those of its ancestors in the stock game, as far as they are known. */
export function stockLineage(dialect: Dialect, name: string): string[] {
  const parent = /^\w+$/.test(name) ? (builtInParent(dialect, name) ?? stockParent(dialect, name)) : undefined;
  return [name, ...(parent ? stockLineage(dialect, parent) : [])];
}
